"""What `dutypoint` exports. These types wrap the stages' own, which are then free to change."""

from dutypoint.errors import InputError
from dutypoint.public.jobs import Job, job_from_dataframe, load_job
from dutypoint.public.reports import write_report
from dutypoint.public.results import Finding, Point, Result, evaluate

__all__ = [
    "Finding",
    "InputError",
    "Job",
    "Point",
    "Result",
    "evaluate",
    "job_from_dataframe",
    "load_job",
    "write_report",
]
