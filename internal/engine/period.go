package engine

import (
	"iter"
	"math"
	"sync/atomic"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Period holds the moments at which the clock passes any of its terms, or any
// of its events is under way. Its methods are those of calendar.Period.
type Period struct {
	Zone   *zone.Named
	Terms  []Term
	Events []*EventLine
	Open   bool // it also holds while Calendar is open
	// Calendar serves Open and the business deltas of Events.
	Calendar *Calendar
	Wording  Wording

	meter
	label string
	idle  atomic.Pointer[survey] // kept from one long search for the next
}

// Labelled gives p the words by which explanations refer to it.
func Labelled(p *Period, label string) *Period {
	p.label = label
	return p
}

// LabelOf returns the words given to Labelled, or "".
func LabelOf(p *Period) string { return p.label }

// eachPart visits p, and each period that it refers to each time it does.
func (p *Period) eachPart(visit func(*Period)) {
	visit(p)
	for i := range p.Terms {
		for _, test := range p.Terms[i].Tests {
			for _, inner := range test.Periods {
				inner.eachPart(visit)
			}
		}
	}
}

// An Interval is a half-open stretch of time.
type Interval struct {
	Start, End time.Time
}

// Contains reports whether t is in the period.
func (p *Period) Contains(t time.Time) bool { return p.holds(&moment{p.Zone.Wall(t), t}) }

func (p *Period) holdsAt(z zone.Zone, t civil.Instant) bool {
	return p.holds(&moment{z.Wall(t), t.In(z.Location())})
}

// NextChange returns the first time after t at which Contains differs from
// Contains(t), or the zero time if there is none.
func (p *Period) NextChange(t time.Time) time.Time {
	z, from := p.Zone.For(t), civil.InstantOf(t)
	if at, ok := p.nextChange(z, from, civil.MaxInstant); ok {
		return z.Time(at, 0)
	}
	return time.Time{}
}

// Intervals yields the maximal stretches of the period from one time up to
// another, clipped to that range.
func (p *Period) Intervals(from, to time.Time) iter.Seq[Interval] {
	return func(yield func(Interval) bool) {
		z := p.Zone.For(from)
		start, end := clip(z, from, to)
		t, limit := civil.InstantOf(start), civil.CeilInstant(end)
		for inside := p.holdsAt(z, t); start.Before(end); inside = !inside {
			next, changes := end, false
			if t, changes = p.nextChange(z, t, limit); changes {
				next = t.In(z.Location())
			}
			if inside && !yield(Interval{start, next}) {
				return
			}
			start = next
		}
	}
}

// clip limits a range to the years 1 to 9999, and puts it in z.
func clip(z zone.Zone, from, to time.Time) (start, end time.Time) {
	if civil.InstantOf(from) < civil.MinInstant+farFromChange {
		if first := z.Reach(civil.MinWall); civil.InstantOf(from) < first {
			from = first.In(time.UTC)
		}
	}
	if civil.InstantOf(to) > civil.MaxInstant-farFromChange {
		if last := z.Reach(civil.MaxWall + 1); civil.InstantOf(to) >= last {
			to = last.In(time.UTC)
		}
	}
	return from.In(z.Location()), to.In(z.Location())
}

// Duration returns how much of the time from one time up to another is in the
// period. Like time.Time.Sub, it stops at the largest Duration.
func (p *Period) Duration(from, to time.Time) time.Duration {
	z := p.Zone.For(from)
	if from, to = clip(z, from, to); !from.Before(to) {
		return 0
	}
	first, last := civil.InstantOf(from), civil.InstantOf(to)
	seconds := p.seconds(z, first, last, math.MaxInt64/int64(time.Second)+1)
	nanoseconds := 0
	if p.holdsAt(z, first) {
		nanoseconds -= from.Nanosecond()
	}
	if p.holdsAt(z, last) {
		nanoseconds += to.Nanosecond()
	}
	return DurationOf(seconds, nanoseconds)
}

// DurationOf adds seconds and nanoseconds, stopping at the limits of a Duration.
func DurationOf(seconds int64, nanoseconds int) time.Duration {
	const safe = math.MaxInt64/int64(time.Second) - 2
	if -safe < seconds && seconds < safe {
		return time.Duration(seconds)*time.Second + time.Duration(nanoseconds)
	}
	return time.Unix(seconds, int64(nanoseconds)).Sub(time.Unix(0, 0))
}
