"""The standards that can be chosen, and the rule set of each on a given date."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable

from dutypoint.errors import BadValueError, InputError, Place, Problem, quoted, suggest
from dutypoint.ruleset.assemble import assemble
from dutypoint.ruleset.layers import RuleFile, Stack, yaml_files
from dutypoint.ruleset.model import RuleSet
from dutypoint.ruleset.schema import Amendment, Standard

SHARED_LAYER = "shared rules"
MAIN_FILE = "standard.yaml"
EXAMPLES = "examples"


@dataclass(frozen=True, slots=True)
class _Folder:
    """The parsed files of one standard."""

    main: RuleFile
    standard: Standard
    text: tuple[RuleFile, ...]
    amendments: tuple[tuple[Amendment, RuleFile], ...]


class Library:
    """Reads each file once, and builds each rule set once."""

    def __init__(self, standards: Traversable, shared: Traversable) -> None:
        self._homes = {
            folder.name: folder
            for folder in sorted(standards.iterdir(), key=lambda folder: folder.name)
            if folder.is_dir() and (folder / MAIN_FILE).is_file()
        }
        self._shared = dict(yaml_files(shared, "rules"))
        self._files: dict[str, RuleFile] = {}
        self._folders: dict[str, _Folder] = {}
        self._rulesets: dict[tuple[str, int], RuleSet] = {}

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(self._homes)

    def load(self, standard: str, on: date | None = None) -> RuleSet:
        """The rule set with the amendments in force on a date; without a date, with all."""
        folder = self._folder(standard)
        in_force = sum(on is None or amendment.date <= on for amendment, _ in folder.amendments)
        if (standard, in_force) not in self._rulesets:
            self._rulesets[standard, in_force] = self._build(standard, folder, in_force)
        return self._rulesets[standard, in_force]

    def example_files(self, standard: str) -> list[tuple[str, Traversable]]:
        folder = self._home(standard) / EXAMPLES
        name = f"standards/{standard}/{EXAMPLES}"
        return list(yaml_files(folder, name)) if folder.is_dir() else []

    def _build(self, standard: str, folder: _Folder, in_force: int) -> RuleSet:
        stack = Stack()
        uses = enumerate(folder.standard.uses)
        used = (file for i, name in uses for file in self._shared_files(name, folder.main, i))
        stack.add(SHARED_LAYER, dict.fromkeys(used))
        shared = set(stack.origins)
        stack.add(folder.standard.name, folder.text)
        for amendment, file in folder.amendments[:in_force]:
            stack.add(amendment.name, [file], patch=True)
        amendments = tuple(amendment for amendment, _ in folder.amendments)
        return assemble(
            standard, folder.standard, stack, shared, amendments[:in_force], amendments[in_force:]
        )

    def _home(self, standard: str) -> Traversable:
        if standard not in self._homes:
            fault = f"There is no standard {quoted(standard)}."
            raise BadValueError(fault, suggest(standard.casefold(), self._homes))
        return self._homes[standard]

    def _folder(self, standard: str) -> _Folder:
        if standard not in self._folders:
            root = f"standards/{standard}"
            files = {
                name: self._file(name, path)
                for name, path in yaml_files(self._home(standard), root)
                if not name.startswith(f"{root}/{EXAMPLES}/")
            }
            main = files[f"{root}/{MAIN_FILE}"]
            if not main.standard:
                remedy = "Add a 'standard:' section with its name and title."
                raise InputError(Problem(Place(main.name), "It describes no standard.", remedy))
            amendments = [(file.amendment, file) for file in files.values() if file.amendment]
            amendments.sort(key=lambda pair: (pair[0].date, pair[0].number))
            text = tuple(file for file in files.values() if not file.amendment)
            self._folders[standard] = _Folder(main, main.standard, text, tuple(amendments))
        return self._folders[standard]

    def _shared_files(self, name: str, main: RuleFile, index: int) -> list[RuleFile]:
        """One file, or all those in a folder."""
        paths = [p for p in self._shared if p.startswith((f"rules/{name}.yaml", f"rules/{name}/"))]
        if not paths:
            names = (known.removeprefix("rules/").removesuffix(".yaml") for known in self._shared)
            fault = f"There is no shared rule file {quoted(name)}."
            place = main.place("standard", "uses", index)
            raise InputError(Problem(place, fault, suggest(name, names)))
        return [self._file(path, self._shared[path]) for path in paths]

    def _file(self, name: str, path: Traversable) -> RuleFile:
        if name not in self._files:
            self._files[name] = RuleFile.parse(name, path.read_bytes())
        return self._files[name]


@cache
def shipped() -> Library:
    """The standards that come with the program."""
    return Library(resources.files("dutypoint.standards"), resources.files("dutypoint.rules"))
