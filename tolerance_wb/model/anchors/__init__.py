"""Keeps a tolerance on its feature while the part changes, without trusting face names.

Two kinds of evidence are used. An *origin* is what made a surface, such as one circle of a sketch,
and says where that surface must be now. Without one, as on an imported part, only *resemblance*
is left, and its rules give up wherever a second reading is possible.
"""
