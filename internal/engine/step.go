package engine

import (
	"math"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Step is a sequence of instants a fixed amount apart, in both directions
// from Base. Seconds alone are elapsed time. Beside Months or Days, whole days
// of the accumulated seconds count as days on the calendar, as in Date::Manip.
type Step struct {
	Base         civil.Wall
	Months, Days int
	Seconds      int64

	Offsets Times // when to fire after each step; all less than one step
	Span    int64 // if not zero, the sequence stops before Base plus this many seconds

	// From, if not zero, is a reading in the step that starts at Base. The sequence
	// begins at its instant, so that no gap or fold there adds or hides a step.
	From civil.Wall
}

func (p *Step) elapsed() bool { return p.Months == 0 && p.Days == 0 }

// Start returns the instant of Base.
func (p *Step) Start(z zone.Zone, fold Fold) civil.Instant {
	if p.From != 0 {
		return fold.resolve(z, p.From) - civil.Instant(p.From-p.Base)
	}
	return fold.resolve(z, p.Base)
}

// bounds returns Start, and the first and last instant at which the sequence may fire.
func (p *Step) bounds(z zone.Zone, fold Fold) (start, first, last civil.Instant) {
	start, first, last = p.Start(z, fold), civil.MinInstant, civil.MaxInstant
	if p.From != 0 {
		first = start + civil.Instant(p.From-p.Base)
	}
	if p.Span != 0 {
		last = start + civil.Instant(p.Span) - 1
	}
	return start, first, last
}

// at returns step k. If a short month means that there is none, it returns an
// instant close by and false.
func (p *Step) at(z zone.Zone, start civil.Instant, k int64) (civil.Instant, bool) {
	seconds := k * p.Seconds
	if p.elapsed() {
		return start + civil.Instant(seconds), true
	}
	months, days := int(k)*p.Months, int(k)*p.Days+int(seconds/civil.SecondsPerDay)
	rest := civil.Instant(seconds % civil.SecondsPerDay)
	if k >= 0 {
		return z.Add(start, months, days) + rest, true
	}
	start += rest
	today := z.Wall(start).Day()
	day, exists := stride(today, -1, -months, -days)
	return z.Add(start, 0, int(day-today)), exists
}

// cycle returns the number of the last step that is not after t.
func (p *Step) cycle(z zone.Zone, start, t civil.Instant) int64 {
	if p.elapsed() {
		return civil.FloorDiv(int64(t-start), p.Seconds)
	}
	k := int64(math.Floor(float64(t-start)/p.meanSeconds())) + 2
	for {
		if at, _ := p.at(z, start, k); at <= t {
			return k
		}
		k--
	}
}

// meanSeconds returns the mean length of a step.
func (p *Step) meanSeconds() float64 {
	return meanDays(p.Months, p.Days)*civil.SecondsPerDay + float64(p.Seconds)
}

// seek returns the instant nearest to t in direction dir, t included.
func (p *Step) seek(z zone.Zone, fold Fold, t civil.Instant, dir direction) (civil.Instant, bool) {
	start, first, last := p.bounds(z, fold)
	t = pick(dir, max(t, first), min(t, last))
	for k := p.cycle(z, start, t); ; k += int64(dir) {
		at, exists := p.at(z, start, k)
		if beyond(at, pick(dir, last, civil.MinInstant), dir) {
			return 0, false
		}
		into := civil.Clock(min(max(t-at, 0), civil.SecondsPerDay-1))
		if offset, ok := p.Offsets.seek(into, dir); ok && exists {
			found := at + civil.Instant(offset)
			return found, first <= found && found <= last
		}
	}
}

// before counts the instants from start up to t, of a step that has no months.
func (p *Step) before(z zone.Zone, start, t civil.Instant) int64 {
	if p.Span != 0 {
		t = min(t, start+civil.Instant(p.Span))
	}
	k := p.cycle(z, start, t)
	at, _ := p.at(z, start, k)
	return k*int64(p.Offsets.Len()) + int64(p.Offsets.before(civil.Clock(min(t-at, civil.SecondsPerDay))))
}

// seekStep alternates between the next step and the next allowed reading until
// the two agree.
func (s *Series) seekStep(z zone.Zone, t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	// Most rules agree within a few tries; only then is the proof worth its cost.
	// Those that still do not agree are for a tally, which takes a day at a time.
	const triesBeforeProof, triesBeforeTally, tryCost = 64, 512, 8
	for tries, spent := 1, 0; ; tries, spent = tries+1, spent+1 {
		if s.budget.Spend(tryCost); spent >= triesBeforeTally && s.Step.Months == 0 {
			alone := *s
			alone.Zone, alone.During = nil, nil
			return newTally([]Series{alone}, z).seek(t, limit, dir)
		}
		var ok bool
		if t, ok = s.Step.seek(z, s.Fold, t, dir); !ok || beyond(t, limit, dir) {
			return 0, false
		}
		if s.hasWall(z, z.Wall(t)) {
			return t, true
		}
		span := z.Span(t)
		leave := pick(dir, span.End, span.Start-1)
		w, ok := s.seekWall(z, t.Wall(span.Offset), wallLimit(limit, dir), dir)
		switch {
		case !ok && beyond(leave, t+civil.Instant(dir)*farFromChange, dir):
			return 0, false
		case !ok: // a fold may yet bring an allowed reading back
			t = leave
		case tries == triesBeforeProof && !s.inPhase(z, span.Offset):
			t, tries, spent = leave, triesBeforeProof-1, spent+triesBeforeProof
		case beyond(w.Instant(span.Offset), leave, dir):
			near := w.Instant(span.Offset) - civil.Instant(dir)*farFromChange
			t, tries = pick(dir, max(leave, near), min(leave, near)), 0
		default:
			t = w.Instant(span.Offset)
		}
		if beyond(t, limit, dir) {
			return 0, false
		}
	}
}

// inPhase reports whether a step can fall on one of Times while the zone has
// the given offset. Steps reach only the clock times that agree with the start
// modulo the greatest common divisor of the step and the day.
func (s *Series) inPhase(z zone.Zone, offset civil.Offset) bool {
	p := s.Step
	if !p.elapsed() {
		return true
	}
	divisor := gcd(civil.SecondsPerDay, p.Seconds)
	start := p.Start(z, s.Fold).Wall(offset).Clock()
	for i := range p.Offsets.Len() {
		for c := (start + p.Offsets.Nth(i)) % civil.Clock(divisor); c < civil.FullDay; c += civil.Clock(divisor) {
			if s.budget.Spend(1); s.Times.Has(c) {
				return true
			}
		}
	}
	return false
}

// countSteps counts the steps in each run of allowed readings by arithmetic.
func (s *Series) countSteps(z zone.Zone, from, to civil.Instant) int64 {
	var n int64
	start := s.Step.Start(z, s.Fold)
	for from < to {
		t, ok := s.seekStep(z, from, to-1, forward)
		if !ok {
			break
		}
		if s.Step.Months != 0 {
			n, from = n+1, t+1
			continue
		}
		span := z.Span(t)
		end := s.runEnd(t.Wall(span.Offset)).Instant(span.Offset)
		if end-farFromChange > span.End {
			from = min(end-farFromChange, to) // a long run, which clock changes cannot interrupt
			if t-span.Start < farFromChange || span.End-t < farFromChange {
				from = min(span.End, t+farFromChange, to) // except by a fold back over its start
			}
		} else {
			from = min(end, span.End, to)
		}
		n += s.Step.before(z, start, from) - s.Step.before(z, start, t)
	}
	return n
}

// runEnd returns a reading after w, which is allowed, such that all between are too.
func (s *Series) runEnd(w civil.Wall) civil.Wall {
	_, last := s.Limits.Bounds()
	end := last + 1
	if later := s.Limits.exceptionsFrom(w); len(later) > 0 {
		end = min(end, later[0].From)
	}
	if s.Days == nil && s.Times == AllTimes() {
		return end
	}
	return min(end, w.Day().At(s.Times.runEnd(w.Clock())))
}
