"""Keeps a tolerance on its feature while the part changes, without trusting face names.

An *origin* is what made a surface, such as one circle of a sketch, and says where that surface must
be now. Without one only *resemblance* is left, and place alone is no proof: its rules weigh what
happened to all the lookalikes, and give up wherever a second reading fits.

`location` chooses among the rules of `by_origin` and `by_resemblance`.
"""
