"""When, where and with what liquid the test was run."""

from typing import Annotated

from dutypoint.ingest import fields as f
from dutypoint.ingest.fields import Measure, key, note
from dutypoint.textfiles.validation import Date, Model, Text
from dutypoint.units import Amount

Barometric = Annotated[Amount, Measure("pressure", at_least=40e3, at_most=160e3)]


class Liquid(Model):
    name: Text | None = note("Test liquid")
    temperature: f.Temperature | None = key("Temperature of the test liquid", "θ", descriptive=True)
    density: f.Density | None = key("Density of the test liquid", "ρ")
    ph: Text | None = note("Acidity (pH)")


class Test(Model):
    date: Date | None = note("Date of test")
    place: Text | None = note("Place of test")
    nature: Text | None = note("Nature of test")
    procedure: Text | None = note("Procedure")
    chief_of_tests: Text | None = note("Chief of tests")
    manufacturer_representative: Text | None = note("For the manufacturer")
    purchaser_representative: Text | None = note("For the purchaser")
    notes: Text | None = note("Notes")
    speed: f.Speed | None = key("Speed of all readings", "n")
    barometric_pressure: Barometric | None = key("Barometric pressure", "p_b", descriptive=True)
    ambient_temperature: f.Temperature | None = key("Room temperature", "θ_a", descriptive=True)
