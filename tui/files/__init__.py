"""The maintenance files: pumps, their timelines, cases, actions, lists, import and export."""
