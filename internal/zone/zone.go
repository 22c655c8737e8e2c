// Package zone converts between instants and wall-clock readings. Offsets come
// from the program's own time.Location, so answers agree with package time;
// unlike time.Date, gaps and folds are treated alike in every zone.
package zone

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// A Zone is a location, with an index of its offsets if it has one.
type Zone struct {
	location *time.Location
	index    *Index
}

// Of returns a Zone that asks loc for each offset. It allocates nothing.
func Of(loc *time.Location) Zone { return Zone{location: loc} }

// Location returns the location behind z.
func (z Zone) Location() *time.Location { return z.location }

// Index returns the zone's index, or nil if it has none.
func (z Zone) Index() *Index { return z.index }

// Steady is Index.Steady. Without an index, only UTC is known to be steady.
func (z Zone) Steady(t civil.Instant) (civil.Offset, bool) {
	if z.index == nil {
		return 0, z.location == time.UTC
	}
	return z.index.Steady(t)
}

// Offset returns the offset in force at t.
func (z Zone) Offset(t civil.Instant) civil.Offset {
	if offset, ok := z.Steady(t); ok {
		return offset
	}
	if z.index != nil {
		return z.Span(t).Offset
	}
	return offsetIn(z.location, t)
}

func offsetIn(loc *time.Location, t civil.Instant) civil.Offset {
	_, offset := t.In(loc).Zone()
	return civil.Offset(offset)
}

// Wall returns what the zone's clocks show at t.
func (z Zone) Wall(t civil.Instant) civil.Wall { return t.Wall(z.Offset(t)) }

// Time returns t in the zone, or the zero time if it is outside years 1 to 9999 there.
func (z Zone) Time(t civil.Instant, nanoseconds int) time.Time {
	const margin = 2 * civil.MaxOffset
	if (t < civil.MinInstant+margin || t > civil.MaxInstant-margin) && !z.Wall(t).Valid() {
		return time.Time{}
	}
	return time.Unix(int64(t), int64(nanoseconds)).In(z.location)
}

// A Resolution says when a zone's clocks show a wall time.
type Resolution struct {
	// First and Last differ only in a fold. In a gap both are the instant that
	// is later, on the clock, by the gap's length.
	First, Last civil.Instant
	Gap         bool // the clocks never show it
}

// Resolve finds the instants at which the clocks show w.
func (z Zone) Resolve(w civil.Wall) Resolution {
	if z.index != nil {
		if offset, ok := z.index.Steady(w.Instant(z.index.spans[0].Offset)); ok {
			return Resolution{First: w.Instant(offset), Last: w.Instant(offset)}
		}
	}
	span := z.Span(w.Instant(civil.MaxOffset))
	for w >= span.End.Wall(span.Offset) && span.End < forever {
		next := z.Span(span.End)
		if w < next.Start.Wall(next.Offset) {
			shifted := w.Instant(span.Offset)
			return Resolution{First: shifted, Last: shifted, Gap: true}
		}
		span = next
	}
	first := w.Instant(span.Offset)
	if span.End-first <= civil.MaxOffset {
		if again := w.Instant(z.Offset(span.End)); again >= span.End {
			return Resolution{First: first, Last: again}
		}
	}
	return Resolution{First: first, Last: first}
}

// Reach returns the first instant at which the clocks show w or later. For a
// midnight, that is the start of the day.
func (z Zone) Reach(w civil.Wall) civil.Instant {
	resolved := z.Resolve(w)
	if resolved.Gap {
		return z.Span(resolved.First).Start
	}
	return resolved.First
}

// Add moves t by months, then by days, keeping the clock time. Where that time
// occurs twice it keeps t's offset if it can. Where it does not occur, it moves
// on by the gap's length, or back by it if neither step is forwards, so that a
// day is then 24 hours. The caller keeps the sum within civil.Day's range.
func (z Zone) Add(t civil.Instant, months, days int) civil.Instant {
	if months == 0 && days == 0 {
		return t
	}
	offset := z.Offset(t)
	from := t.Wall(offset)
	to := (from.Day().AddMonths(months) + civil.Day(days)).At(from.Clock())
	resolved := z.Resolve(to)
	if resolved.Gap && months <= 0 && days <= 0 {
		return to.Instant(z.Offset(resolved.First))
	}
	if resolved.First == to.Instant(offset) {
		return resolved.First
	}
	return resolved.Last
}
