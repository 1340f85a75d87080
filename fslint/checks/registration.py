"""The plug-in that the built-in checks register with."""

from fslint.base.resources import data_folder
from fslint.interface.registration import Plugin

plugin = Plugin(packs=sorted(data_folder("rules").glob("[!.]*")))
check = plugin.check
quantity = plugin.quantity
