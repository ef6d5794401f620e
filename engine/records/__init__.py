"""The maintenance file: register, timeline, autopsies and actions in one SQLite database.

Open it with `plant.open_plant`, and pass the result to the functions of the other modules.
"""
