"""The test bed."""

from dutypoint.ingest import fields as f
from dutypoint.ingest.fields import key
from dutypoint.textfiles.validation import Model


class Rig(Model):
    inlet_diameter: f.Length | None = key("Bore at the inlet tapping", "D_1")
    outlet_diameter: f.Length | None = key("Bore at the outlet tapping", "D_2")
    inlet_gauge_height: f.Height | None = key("Inlet gauge above the reference plane", "z_1")
    outlet_gauge_height: f.Height | None = key("Outlet gauge above the reference plane", "z_2")
