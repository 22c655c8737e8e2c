package engine

import (
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// This file finds where a period begins and ends. Each test knows how long its
// answer must last, and the answers combine so that a search strides over
// whatever cannot matter: seconds are not looked at in a month that fails.

// MaxTerms is the most terms and events that a period may have, counting those
// of the periods that it refers to each time it does.
const MaxTerms = 1024

// shortSearch is how many strides a question takes. Terms that take turns
// without ever changing the answer could need billions, so a survey does the rest.
const shortSearch = 32

// never is later than every instant.
const never = civil.MaxInstant + 1

// nextChange is NextChange that looks no further than limit.
func (p *Period) nextChange(z zone.Zone, t, limit civil.Instant) (civil.Instant, bool) {
	clock := zoneCursor{Zone: z}
	inside, t := p.stride(&clock, t)
	for strides := 0; t < limit; strides++ {
		if strides == shortSearch {
			return p.surveyUntil(z, t, limit, !inside)
		}
		holds, until := p.stride(&clock, t)
		if holds != inside {
			return t, true
		}
		t = until
	}
	return 0, false
}

// surveyUntil returns the first instant from t up to limit at which whether p holds is as wanted.
func (p *Period) surveyUntil(z zone.Zone, t, limit civil.Instant, holds bool) (civil.Instant, bool) {
	s := p.borrowSurvey(z)
	found, ok := s.find(t, limit-1, forward, holds)
	p.returnSurvey(s)
	return found, ok
}

// seconds counts the period's seconds from one instant up to another, or until it has enough.
func (p *Period) seconds(z zone.Zone, from, to civil.Instant, enough int64) (total int64) {
	clock := zoneCursor{Zone: z}
	for strides := 0; from < to; strides++ {
		if strides == shortSearch {
			s := p.borrowSurvey(z)
			total += s.seconds(from, to, enough)
			p.returnSurvey(s)
			break
		}
		holds, until := p.stride(&clock, from)
		if holds {
			total += int64(min(until, to) - from)
		}
		from = until
	}
	return total
}

// Constant reports whether p gives the same answer at every time, and which. It
// looks from start on, and then before start.
func Constant(p *Period, start civil.Instant) (holds, constant bool) {
	defer p.idle.Store(nil)
	z := p.Zone.For(time.Time{})
	if !p.hasEvents() {
		z = zone.Of(time.UTC) // only the clock matters, and this one shows every reading
	}
	holds = p.holdsAt(z, start)
	if years, ok := p.cycle(); ok {
		_, changes := p.nextChange(z, start, start+civil.Instant(years+1)*366*civil.SecondsPerDay)
		return holds, !changes
	}
	_, changes := p.nextChange(z, start, civil.MaxInstant)
	if !changes {
		_, changes = p.nextChange(z, z.Reach(civil.MinWall), start+1)
	}
	return holds, !changes
}

// cycle returns a number of years after any of which the period has done all that
// it ever does, if it tests only the calendar's repeating fields.
func (p *Period) cycle() (years int, ok bool) {
	const allKindsOfYear, gregorianCycle = 40, 400 // 28 would do, but for the end of a century
	years = allKindsOfYear
	for i := range p.Terms {
		for _, test := range p.Terms[i].Tests {
			if slices.ContainsFunc(test.Days, func(d *Days) bool { return d.Source != nil }) {
				return 0, false
			}
			if test.Scale == ScaleYear {
				if years = gregorianCycle; slices.ContainsFunc(test.Ranges, func(r Range) bool { return max(r.First, r.Last) >= 100 }) {
					return 0, false
				}
			}
			for _, inner := range test.Periods {
				innerYears, ok := inner.cycle()
				if years = max(years, innerYears); !ok {
					return 0, false
				}
			}
		}
	}
	return years, p.Events == nil && !p.Open
}

func (p *Period) hasEvents() (has bool) {
	p.eachPart(func(part *Period) { has = has || part.Events != nil })
	return has
}

// stride returns whether the period holds at t, and a later instant before which
// that does not change. The end of the year 9999 is no change.
func (p *Period) stride(clock *zoneCursor, t civil.Instant) (holds bool, until civil.Instant) {
	span := clock.spanAt(t)
	w := t.Wall(span.Offset)
	switch {
	case w < civil.MinWall:
		return false, max(clock.Reach(civil.MinWall), t+1)
	case w > civil.MaxWall:
		return false, never
	}
	holds, end := p.lasts(&moment{w, t.In(clock.Location())})
	switch until = end.Instant(span.Offset); {
	case until > span.End && span.End-t <= farFromChange: // a fold may lead back before w
		return holds, span.End
	case end > civil.MaxWall:
		return holds, never
	case until > span.End:
		return holds, max(span.End, until-farFromChange)
	}
	return holds, until
}

// strideBack returns an instant before t after which the period does not hold up
// to t, where it does not. Strides only run forward, so it tries ever longer run-ups.
func (p *Period) strideBack(clock *zoneCursor, t civil.Instant) civil.Instant {
	const mostStrides = 12
	runUp := 4 * civil.Instant(civil.Hour)
	for strides := 0; t > civil.MinInstant; runUp *= 8 {
		start := max(t-runUp, civil.MinInstant)
		heldUntil := start
		for at := start; at < t; strides++ {
			if strides == mostStrides {
				return t - 1
			}
			holds, until := p.stride(clock, at)
			if at = until; holds {
				heldUntil = min(until, t)
			}
		}
		if t = heldUntil; t > start {
			break
		}
	}
	return t - 1
}

// lasts returns whether the period holds at m, and a later reading before which
// that does not change, if the clock keeps its offset.
func (p *Period) lasts(m *moment) (holds bool, until civil.Wall) {
	var verdict anyOf
	for i := range p.Terms {
		p.budget.Spend(2 * len(p.Terms[i].Tests))
		verdict.add(p.Terms[i].lasts(m))
	}
	for _, line := range p.Events {
		z, t := p.Zone.For(m.time), civil.InstantOf(m.time)
		underWay, end := p.Calendar.eventLasts(line, z, t)
		verdict.add(underWay, m.wall+civil.Wall(end-t))
	}
	if p.Open {
		verdict.add(p.Calendar.IsOpenAt(m.wall), p.Calendar.NextFlip(m.wall, m.wall+longestUnit*civil.SecondsPerDay))
	}
	return verdict.result()
}

// anyOf combines answers with "or". A true one decides for as long as it lasts;
// false lasts until the first of them might change.
type anyOf struct {
	trueUntil, falseUntil civil.Wall
}

func (a *anyOf) add(holds bool, until civil.Wall) {
	if holds {
		a.trueUntil = max(a.trueUntil, until)
	} else if a.falseUntil == 0 || until < a.falseUntil {
		a.falseUntil = until
	}
}

func (a *anyOf) result() (bool, civil.Wall) {
	switch {
	case a.trueUntil != 0:
		return true, a.trueUntil
	case a.falseUntil != 0:
		return false, a.falseUntil
	}
	return false, civil.MaxWall + 1
}

func (t *Term) lasts(m *moment) (bool, civil.Wall) {
	var fails anyOf
	day := t.day(m.wall)
	for i := range t.Tests {
		test := &t.Tests[i]
		matches, until := test.lasts(day, m)
		fails.add(matches == test.Not, until)
	}
	failed, until := fails.result()
	return !failed, until
}

func (t *Test) lasts(day civil.Day, m *moment) (bool, civil.Wall) {
	if t.Scale == ScalePeriods {
		var verdict anyOf
		for _, p := range t.Periods {
			verdict.add(p.lasts(m))
		}
		return verdict.result()
	}
	matches := t.matches(day, m)
	if !t.Scale.OfDate() {
		return matches, t.nextEdge(m.wall)
	}
	next := day + 1
	switch t.Scale {
	case ScaleYear:
		next = civil.YearStart(t.nextYearEdge(day.Year()))
	case ScaleMonth:
		year, month, _ := day.Date()
		next = civil.DayOf(year, month+time.Month(1), 1)
	case ScaleDays:
		next = t.nextDayEdge(day, matches)
	}
	return matches, (m.wall.Day() + next - day).At(0)
}

// nextYearEdge returns the next year in which a range of years may start or end.
func (t *Test) nextYearEdge(year int) int {
	edge := civil.MaxYear + 1
	for _, r := range t.Ranges {
		first, last := min(r.First, r.Last), max(r.First, r.Last)
		switch {
		case first == 0 && last == 99:
			return max(civil.MaxYear, year) + 1
		case first < 100:
			return year + 1
		case first > year:
			edge = min(edge, first)
		case last >= year:
			edge = min(edge, last+1)
		}
	}
	return max(edge, year+1)
}

// nextDayEdge returns a later day before which a test of ScaleDays keeps its answer.
func (t *Test) nextDayEdge(day civil.Day, matches bool) civil.Day {
	next := day + 1
	if matches {
		for next < day+wordDays && t.matches(next, nil) {
			next++
		}
		return next
	}
	edge := day + longestUnit
	for _, days := range t.Days {
		if member, ok := days.seek(next, edge, forward); ok {
			edge = member
		}
	}
	return edge
}

// nextEdge returns the next reading at which a range of a clock scale starts or ends.
func (t *Test) nextEdge(w civil.Wall) civil.Wall {
	unit, cycle := t.Scale.dial()
	into := w.Clock() % cycle
	edge := cycle
	for _, r := range t.Ranges {
		if start := civil.Clock(r.First) * unit; start > into {
			edge = start
			break
		}
		if end := civil.Clock(r.Last+1) * unit; end > into {
			edge = end
			break
		}
	}
	return w + civil.Wall(edge-into)
}
