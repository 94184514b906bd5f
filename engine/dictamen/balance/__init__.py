"""A landfill project's gas, energy and equipment against one another.

Each module sets some of the facts that the pack `landfill-balance` reads. A fact that a protocol
leaves unset makes its rules not applicable.
"""
