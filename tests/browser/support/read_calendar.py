"""Reads an iCalendar file, and prints its events as JSON."""

import json
import sys
from pathlib import Path

from icalendar import Calendar

if __name__ == "__main__":
    events = Calendar.from_ical(Path(sys.argv[1]).read_bytes()).walk("VEVENT")
    found = [
        {
            "uid": str(event["UID"]),
            "summary": str(event["SUMMARY"]),
            "start": str(event.decoded("DTSTART")),
            "end": str(event.decoded("DTEND")),
            "errors": event.errors,
        }
        for event in events
    ]
    print(json.dumps(found))
