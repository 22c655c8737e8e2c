package zone

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// No zone lists a clock change after 2087. From then on each keeps one offset or
// follows a yearly rule, which package time parses anew for every lookup. Such a
// rule repeats with the Gregorian calendar, so one cycle of spans serves for ever.

// cycle is 400 years, which are a whole number of weeks.
const cycle = 146097 * civil.SecondsPerDay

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
