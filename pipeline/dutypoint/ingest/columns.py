"""The columns that a table of readings may have."""

from collections.abc import Mapping
from dataclasses import dataclass

from dutypoint.ingest.fields import EFFICIENCY, TEMPERATURE, Measure
from dutypoint.ingest.record import Term


@dataclass(frozen=True, slots=True)
class ColumnType:
    term: Term
    measure: Measure


def _column(label: str, symbol: str, measure: Measure) -> ColumnType:
    return ColumnType(Term(label, measure.kind, symbol), measure)


_GAUGE = Measure("pressure", at_least=-160e3)
_POWER = Measure("power", above=0)

COLUMNS: Mapping[str, ColumnType] = {
    "speed": _column("Speed", "n", Measure("speed", above=0)),
    "flow": _column("Flow", "Q", Measure("flow", at_least=0)),
    "mass_flow": _column("Mass flow", "q", Measure("mass_flow", at_least=0)),
    "head": _column("Total head", "H", Measure("head", at_least=0)),
    "inlet_pressure": _column("Inlet gauge pressure", "p_1", _GAUGE),
    "outlet_pressure": _column("Outlet gauge pressure", "p_2", _GAUGE),
    "torque": _column("Torque", "T", Measure("torque", above=0)),
    "power": _column("Pump power input", "P", _POWER),
    "motor_power": _column("Motor power input", "P_gr", _POWER),
    "motor_efficiency": _column("Motor efficiency", "η_mot", EFFICIENCY),
    "voltage": _column("Voltage", "U", Measure("voltage", above=0)),
    "current": _column("Current", "I", Measure("current", above=0)),
    "power_factor": _column("Power factor", "cosφ", Measure("number", above=0, at_most=1)),
    "frequency": _column("Supply frequency", "f", Measure("frequency", above=0)),
    "temperature": _column("Inlet temperature", "θ_1", TEMPERATURE),
    "npsh": _column("NPSH", "NPSH", Measure("head", at_least=0)),
}
