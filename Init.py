"""Run by FreeCAD at start-up. Recent releases restore proxies only from loaded packages."""

from freecad_plasticjoints.document.watcher import watch

watch()
