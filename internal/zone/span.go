package zone

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// A Span is a half-open stretch of time with one offset. Its neighbours may
// have the same offset.
type Span struct {
	Start, End civil.Instant
	Offset     civil.Offset
}

// forever bounds the first and last span, far enough from overflow to add to.
const forever civil.Instant = 1 << 48

// Span returns the span that holds t.
func (z Zone) Span(t civil.Instant) Span {
	if z.index != nil {
		if i, ok := z.index.Ordinal(t); ok {
			return z.index.spans[i]
		}
		if t > 0 {
			return z.index.futureSpan(t)
		}
		return z.index.pastSpan(t)
	}
	span := reportedSpan(z.location, t)
	// In the year that a zone's list of changes gives way to its yearly rule,
	// ZoneBounds can report a start from before the last listed change.
	for span.Start > -forever && offsetIn(z.location, span.Start) != span.Offset {
		span.Start = min(reportedSpan(z.location, span.Start).End, t)
	}
	return span
}

func reportedSpan(loc *time.Location, t civil.Instant) Span {
	local := t.In(loc)
	_, offset := local.Zone()
	span := Span{Start: -forever, End: forever, Offset: civil.Offset(offset)}
	start, end := local.ZoneBounds()
	if !start.IsZero() {
		span.Start = civil.Instant(start.Unix())
	}
	if !end.IsZero() {
		span.End = civil.Instant(end.Unix())
	}
	// Under a yearly rule ZoneBounds ends every year after 365 days, so on the
	// last day of a leap year the end it reports has passed.
	if span.End <= t {
		span.Start, span.End = span.End, (t.Wall(0).Day() + 1).At(0).Instant(0)
	}
	return span
}
