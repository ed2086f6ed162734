"""FreeCAD runs this at every start, after putting this folder on Python's path. It must stay quick."""

import FreeCAD


class SteelwbOrphanWatcher:
    """Loads the workbench's objects when a document needs them but no longer names them.

    A FreeCAD without the workbench saves a structure without its classes.
    """

    def slotActivateDocument(self, document):
        # FreeCAD runs this file in a way that hides its top-level names from its functions.
        import importlib

        groups = document.findObjects("App::DocumentObjectGroupPython")
        if not document.Restoring and any(obj.Proxy is None and hasattr(obj, "ModelLength") for obj in groups):
            importlib.import_module("steelwb.document.objects").revive(document)


FreeCAD.addDocumentObserver(SteelwbOrphanWatcher())
