package zone

import (
	"sort"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// This file finds the spans before and after an index, which are listed on first use.

// pastSpan returns the span that holds t, which is before the index.
func (x *Index) pastSpan(t civil.Instant) Span {
	if x.past.Load() == nil {
		x.past.Store(new(spansUntil([]Span{reportedSpan(x.location, civil.MinInstant)}, x.location, 0)))
	}
	spans := *x.past.Load()
	return spans[sort.Search(len(spans)-1, func(i int) bool { return spans[i].End > t })]
}

// No zone lists a clock change after 2087. From then on each keeps one offset or
// follows a yearly rule, which package time parses anew for every lookup. Such a
// rule repeats with the Gregorian calendar, so one cycle of spans serves for ever.

const cycle = civil.DaysPerEra * civil.SecondsPerDay

// futureSpan returns the span that holds t, which is past the index.
func (x *Index) futureSpan(t civil.Instant) Span {
	if last := x.spans[len(x.spans)-1]; last.End == forever {
		return last
	}
	if x.future.Load() == nil {
		x.future.Store(new(spansOfCycle(x.location)))
	}
	spans, into := *x.future.Load(), (t-indexEnd)%cycle
	i := int(into * civil.Instant(len(spans)) / cycle) // the spans are spread evenly
	for spans[i].Start > indexEnd+into {
		i--
	}
	for spans[i].End <= indexEnd+into {
		i++
	}
	cycles := t - indexEnd - into
	return Span{spans[i].Start + cycles, spans[i].End + cycles, spans[i].Offset}
}

func spansOfCycle(loc *time.Location) []Span {
	return spansUntil(append(make([]Span, 0, 3*usualSpans), Of(loc).Span(indexEnd)), loc, indexEnd+cycle)
}
