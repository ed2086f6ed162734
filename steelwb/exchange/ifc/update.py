"""Writing a design into a copy of the file that it was imported from."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from ...api import load
from ...model.errors import Finding, ModelError
from .bodies import body_of
from .extras import CHECK, EXTRAS, RESULTS, alike
from .files import FAULTS, attribute, by_type, label
from .importing import read_ifc
from .outcome import Outcome
from .read_physical import read_part, read_physical, section_names
from .records import Data, Element, ImportOptions, Link
from .revision import require_same_units
from .saving import refuse_replacing, save
from .source import Source
from .update_analysis import AnalysisUpdate, remove_our_loads
from .update_solids import Solids
from .write_sections import Sections
from .writer import Writer, purge


@dataclass(frozen=True)
class Updated:
    changed: tuple[str, ...]  # the GlobalIds of the elements with a new section, material or body
    added: tuple[str, ...]  # the members that the file did not have
    notes: tuple[Finding, ...]


def _remove_our_sets(file: Any) -> None:
    relations = [
        relation
        for relation in by_type(file, "IfcRelDefinesByProperties")
        if attribute(attribute(relation, "RelatingPropertyDefinition"), "Name") in (EXTRAS, CHECK, RESULTS)
    ]
    purge(file, [*relations, *(relation.RelatingPropertyDefinition for relation in relations)])


class _Update:
    def __init__(self, source: Source, data: Data, link: Link, outcome: Outcome) -> None:
        self.source, self.data, self.link, self.outcome, self.model = source, data, link, outcome, load(data)
        outcome.require_model(self.model)
        self.by_id = {entity.GlobalId: entity for entity in by_type(source.file, "IfcProduct")}
        if missing := [element for element in link.elements if element.global_id not in self.by_id]:
            raise ModelError(
                f"{source.path.name} lacks {len(missing)} of the imported members, such as '{missing[0].members[0]}'. "
                "If it is a revision, import it as one first."
            )
        stored = (extras["identity"] for extras in source.extras.values() if "identity" in extras)
        identity = next(stored, link.elements[0].global_id)
        _remove_our_sets(source.file)
        remove_our_loads(source.file)
        self.writer = Writer(source.file, source.units, identity)
        self.sections = Sections(self.writer, self.model, data)
        self.solids = Solids(source, self.writer, self.sections, self.model, link.model)
        self.changed: list[str] = []
        self.members_of = {one.global_id: names for one in link.elements if (names := self._members_now(one))}
        self.elements = [element for element in link.elements if element.global_id in self.members_of]
        for element in self.elements:
            name, material = (
                self._style(element, "material")[0],
                source.associations.of(self.by_id[element.global_id]).material,
            )
            if material is not None and alike(data["materials"][name], element.material):
                self.sections.adopt_material(name, material)

    def _members_now(self, element: Element) -> list[str]:
        """A member that the designer has split since goes on in its numbered parts."""
        members, names = self.data["members"], []
        for name in element.members:
            parts = [name] if name in members else []
            while name not in members and (part := f"{name}.{len(parts) + 1}") in members:
                parts.append(part)
            if not parts:
                self.source.report.about("member", name, "Removed from the model, but left in the file")
            names += parts
        return names

    def _style(self, element: Element, key: str) -> list[str]:
        return [
            name for name, _ in groupby(self.data["members"][one][key] for one in self.members_of[element.global_id])
        ]

    def _differs(self, element: Element, key: str) -> bool:
        entries = [entry for entry, _ in groupby(self.data[f"{key}s"][name] for name in self._style(element, key))]
        return not alike(entries, element.sections if key == "section" else [element.material])

    def _is_turned(self, names: Sequence[str]) -> bool:
        before, now = self.link.model["members"], self.data["members"]
        return any(not alike(before[name].get("roll", 0), now[name].get("roll", 0)) for name in names if name in before)

    def _update_solid(
        self, entity: Any, names: Sequence[str], found: Any, new_section: bool, new_material: bool
    ) -> None:
        """`found` is the centroid line of its body, if it has one."""
        solids, report = self.solids, self.source.report
        sections, material = (
            [self.data["members"][name]["section"] for name in names],
            self.data["members"][names[0]]["material"],
        )
        shifts = solids.shifts(names)
        new_body = new_section or shifts.any() or self._is_turned(names)
        if new_body and not all(self.sections.sections[name].profile for name in sections):
            report.about("member", names[0], "A section without an outline cannot be drawn, so the body stays")
            new_body = new_section = False
        old_names = section_names(self.source, entity, "")
        if new_body and found is not None:
            profiles = [
                label(attribute(attribute(item, "SweptArea"), "ProfileName"))
                for item, _ in self.source.geometry.items(body_of(entity), np.eye(4))
            ]
            old_names = list(filter(None, profiles)) or old_names[:1]
            solids.replace_body(entity, names[0], solids.stretches(names, np.array(found)), shifts)
        has_profile = self.source.associations.of(entity).profile is not None
        if new_section:
            solids.rename(entity, old_names, sections)
            report.note(
                "Other programs' property sets and quantities are not changed, and may describe the old sections."
            )
        if new_material or (new_section and has_profile):
            solids.assign(entity, sections[0] if has_profile and len(set(sections)) == 1 else None, material)
        self.changed += [entity.GlobalId] * bool(new_body or new_material)

    def resize(self) -> None:
        for element in self.elements:
            new = (self._differs(element, key) for key in ("section", "material"))
            self._update_solid(self.by_id[element.global_id], self.members_of[element.global_id], element.ends, *new)

    def physical(self) -> list[str]:
        self.resize()
        known = {name for names in self.members_of.values() for name in names}
        added = self.solids.add([number for name, number in self.solids.numbers.items() if name not in known])
        self.solids.finish()
        described = [(self.by_id[key], names) for key, names in self.members_of.items()]
        self.outcome.describe(
            self.writer, described + [(one, [name]) for name, one in added.items()], with_extremes=True
        )
        self._store_design(self.members_of | {one.GlobalId: [name] for name, one in added.items()})
        return list(added)

    def _store_design(self, members_of: dict[str, list[str]]) -> None:
        """The designer's model, with the bars as they are now: a later import sees from them what has changed."""
        skipped = [entity.GlobalId for entity in by_type(self.source.file, "IfcBeam", "IfcColumn", "IfcMember")]
        known = {element.global_id for element in self.link.elements}
        options = replace(
            self.link.options,
            skip=[key for key in skipped if key not in members_of and (key in known or key in self.link.options.skip)],
            keep=list(members_of),
            sections={name: None for name, entry in self.link.options.sections.items() if entry is None},
            materials={name: None for name, entry in self.link.options.materials.items() if entry is None},
            units=self.data["units"],
        )
        fresh = read_physical(Source(self.source.path, options, self.source.file, with_extras=False))
        axes, elements = dict(zip(self.model.members.ids, self.model.members.axes[:, 0])), []
        for element in fresh.elements if fresh else ():
            if names := members_of.get(element.global_id):
                is_forward = np.diff(element.ends, axis=0)[0] @ sum(axes[name] for name in names) > 0
                elements.append(replace(element, members=names, ends=element.ends[:: 1 if is_forward else -1]))
        stored = {"units": self.data["units"], "link": Link("physical", options, elements, self.data).to_dict()}
        for project in by_type(self.source.file, "IfcProject")[:1]:
            self.writer.store(project, stored)

    def analytical(self) -> list[str]:
        differs = {one.global_id: [self._differs(one, key) for key in ("section", "material")] for one in self.elements}
        update = AnalysisUpdate(self.source, self.writer, self.sections, self.model, self.data, self.link)
        self.changed += [key for key, flags in differs.items() if any(flags)]
        results, left_out = self.outcome.results_to_write()
        self.source.report.notes += left_out
        new = update.run(self.members_of, set(self.changed), results)
        flags = {name: differs[key] for key, names in self.members_of.items() for name in names}
        elements = update.physical_elements()
        for entity, names in elements:
            news = [any(flags[name][slot] for name in names) for slot in (0, 1)]
            if any(news) or self.solids.shifts(names).any() or self._is_turned(names):
                try:
                    part = read_part(self.source, entity, any_size=True)
                    found = part and part.ends
                except (ModelError, *FAULTS):
                    found = None
                self._update_solid(entity, names, found, *news)
        added = self.solids.add(new if elements and not self.writer.is_old_schema else [])
        update.analysis.link(added)
        self.solids.finish()
        curves = [(self.by_id[key], names) for key, names in self.members_of.items()]
        described = elements + [(entity, [name]) for name, entity in added.items()] or curves
        self.outcome.describe(self.writer, described, with_extremes=self.writer.is_old_schema)
        update.store_extras()
        return list(self.model.members.named(np.array(new, dtype=int)))


def update_elements(source: Source, data: Data, link: Link, outcome: Outcome) -> Updated:
    """In a file that is open, give the linked elements their new sections and their checks. Nothing is added."""
    update = _Update(source, data, link, outcome)
    update.resize()
    update.solids.finish()
    described = [(update.by_id[key], names) for key, names in update.members_of.items()]
    outcome.describe(update.writer, described, with_extremes=True)
    update.writer.finish()
    return Updated(tuple(update.changed), (), tuple(source.report.findings({})))


def update_ifc(
    data: Data,
    original: str | os.PathLike[str],
    path: str | os.PathLike[str],
    outcome: Outcome | None = None,
    link: Link | None = None,
) -> Updated:
    """Write `path`: the `original` with the model's sections, geometry and results.

    Without a `link`, the model's ids must be those that importing the original with default options gives.
    """
    original, path = Path(original), Path(path)
    if path.exists() and original.exists() and path.samefile(original):
        raise ModelError(f"The update is written to a copy. Choose another name than {original.name}.")
    load(data)
    link = link or read_ifc(original, ImportOptions(units=data["units"])).link
    require_same_units(data, link)
    source = Source(original, replace(link.options, units=data["units"]))
    refuse_replacing(path, next((project.GlobalId for project in by_type(source.file, "IfcProject")), None))
    if source.report.unreadable:
        source.report.note("What cannot be read of the original is missing from the copy.")
    try:
        update = _Update(source, data, link, outcome or Outcome())
        if not update.elements:
            raise ModelError(f"The model has none of the members of {original.name}.")
        added = update.physical() if link.source == "physical" else update.analytical()
        update.writer.finish()
    except FAULTS as error:
        if isinstance(error, ModelError):
            raise
        raise ModelError(f"{original.name} has errors that keep it from being updated ({error}).") from error
    save(source.file, path)
    return Updated(tuple(update.changed), tuple(added), tuple(source.report.findings({})))
