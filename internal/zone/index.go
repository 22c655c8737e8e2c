package zone

import (
	"math"
	"sync/atomic"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// The index covers the instants that fit 32 bits, 1970 to 2106, in buckets of
// 24 days: short enough that few hold two clock changes.
const (
	indexEnd    = 1 << 32
	bucketShift = 21
	bucketCount = indexEnd >> bucketShift
	usualSpans  = 280 // two changes a year
)

// An Index finds a zone's offset with one table lookup.
type Index struct {
	buckets   [bucketCount]bucket
	firstSpan [bucketCount]uint16 // the span in which each bucket starts
	margin    civil.Instant       // see Steady
	spans     []Span
	location  *time.Location

	past, future atomic.Pointer[[]Span] // see outside.go
}

// A bucket describes the one clock change in or near it. It answers only for
// instants below limit, which is 0 if there are two changes. The same comparison
// turns away instants outside the index, whose low bits also pick a bucket.
type bucket struct {
	change, limit uint32
	before, after civil.Offset
}

func newIndex(loc *time.Location) *Index {
	x := &Index{location: loc, spans: spansUntil(append(make([]Span, 0, usualSpans), Of(loc).Span(0)), loc, indexEnd)}
	low, high := x.spans[0].Offset, x.spans[0].Offset
	for _, span := range x.spans {
		low, high = min(low, span.Offset), max(high, span.Offset)
	}
	x.margin = 2 * civil.Instant(high-low)
	x.fillBuckets()
	return x
}

// spansUntil appends the spans that follow the last one, until they reach end.
func spansUntil(spans []Span, loc *time.Location, end civil.Instant) []Span {
	for last := &spans[len(spans)-1]; last.End < end; last = &spans[len(spans)-1] {
		if next := reportedSpan(loc, last.End); next.Offset == last.Offset {
			last.End = next.End
		} else {
			spans = append(spans, Span{last.End, next.End, next.Offset})
		}
	}
	return spans
}

func (x *Index) fillBuckets() {
	current, margin := 0, x.margin
	for i := range x.buckets {
		start := civil.Instant(i) << bucketShift
		end := start + 1<<bucketShift
		for x.spans[current].End <= start {
			current++
		}
		x.firstSpan[i] = uint16(current)

		first, last := current, current
		for first > 0 && x.spans[first].Start >= start-margin {
			first--
		}
		for last < len(x.spans)-1 && x.spans[last].End <= end+margin {
			last++
		}
		b := bucket{limit: math.MaxUint32, before: x.spans[first].Offset, after: x.spans[last].Offset}
		switch {
		case last-first > 1, i == 0, i == bucketCount-1: // the ends cannot see changes outside the index
			b.limit = 0
		case last > first:
			b.change = uint32(x.spans[last].Start)
		}
		x.buckets[i] = b
	}
}

// Zone returns the zone that x indexes.
func (x *Index) Zone() Zone { return Zone{location: x.location, index: x} }

// Location returns the location that x indexes.
func (x *Index) Location() *time.Location { return x.location }

// Steady returns the offset at t, if t is in the index and far from any clock
// change. Far is twice the spread of the zone's offsets. So if w is a wall time
// and o any of those offsets, and w.Instant(o) is steady with offset p, then
// the clocks show w exactly once, at w.Instant(p).
func (x *Index) Steady(t civil.Instant) (civil.Offset, bool) {
	b := &x.buckets[uint32(t)>>bucketShift]
	since := t - civil.Instant(b.change)
	offset, after := b.before, b.after // both loaded first, so that the choice needs no branch
	if since >= 0 {
		offset = after
	}
	return offset, uint64(t) < uint64(b.limit) && uint64(since+x.margin) > uint64(2*x.margin)
}

// Spans returns the indexed spans in order. Callers must not change them.
func (x *Index) Spans() []Span { return x.spans }

// Ordinal returns the position in Spans of the span that holds t, if t is in the index.
func (x *Index) Ordinal(t civil.Instant) (int, bool) {
	if uint64(t) >= indexEnd {
		return 0, false
	}
	i := int(x.firstSpan[t>>bucketShift])
	for x.spans[i].End <= t {
		i++
	}
	return i, true
}
