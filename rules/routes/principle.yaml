# What any interlocking must do by its route table. Every other file here holds rules of this pack.
principle:
  en: General principle of interlocking, not from a circular
  it: Principio generale degli apparati centrali, non tratto da una circolare
