def at(trace, id, key):
    """A step's value at the station with that key."""
    step = trace.step(id)
    return step.at([station.key for station in trace.axes[step.axis]].index(key) if step.axis else None)
