package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A layer is the series of a tally that differ only in their times. It keeps its
// place in the zone and in the limits, so that the next day costs little.
type layer struct {
	*Series
	clocks   *clockSet // the times of them all, if they are several
	number   uint64
	source   *layer        // of Moved
	from, to civil.Instant // see extent
	arrivals arrivals      // of Moved
	moving   bool          // it is such a source

	start, first, last      civil.Instant // see Step.bounds
	firstOffset, lastOffset civil.Clock
	startWall               civil.Wall
	steadyStart             bool // the clocks do not change in the day before start

	spans            *spanCache
	span             zone.Span
	regular, shifted stretch
	idle             stretch   // where the layer is known to have no stroke
	steady           stretch   // where a stroke may start whose steps no clock change can move
	run              WallRange // readings that the limits treat alike
	allowed          bool

	duringClock zoneCursor
	during      stretch // instants in which During does not change
	inside      bool

	// A series that is not strokable gives its occurrences one by one, up to end.
	strokable bool
	next, end civil.Instant
}

// strokable reports whether strokes can say what s does, in fewer words than its occurrences.
func (s *Series) strokable() bool {
	const fewEachDay = 4
	switch {
	case s.During != nil && s.MostPerDay() <= fewEachDay:
		return false
	case s.Moved != nil:
		return s.Moved.Source.During == nil && s.Moved.Source.strokable()
	}
	return s.Step == nil || s.Step.Months == 0
}

// A likeness is most of what the series of one layer have in common.
type likeness struct {
	zone     zone.Zone
	days     *Days
	weekdays Set
	during   *Period
	from, to civil.Wall
	gap      Gap
	fold     Fold
}

func newLayers(series []Series, z zone.Zone) (layers []*layer) {
	caches, alike := map[zone.Zone]*spanCache{}, map[likeness]*layer{}
	for i := range series {
		s := &series[i]
		own := s.zoneOr(z)
		key := likeness{own, s.Days, 0, s.During, s.Limits.From, s.Limits.To, s.Gap, s.Fold}
		if s.Days != nil && s.Days.Source == nil {
			key.days, key.weekdays = nil, s.Days.Weekdays
		}
		if l := alike[key]; l != nil && s.Moved == nil && sameButForTimes(l.Series, s) {
			l.take(&s.Times)
			continue
		}
		if caches[own] == nil {
			caches[own] = &spanCache{zone: own}
		}
		l := newLayer(s, caches[own], 2*i)
		if s.Moved != nil {
			l.source = newLayer(&s.Moved.Source, caches[own], 2*i+1)
			l.source.moving = true
		} else if s.Step == nil {
			alike[key] = l
		}
		layers = append(layers, l)
	}
	return layers
}

// take adds the times of another series.
func (l *layer) take(times *Times) {
	if l.clocks == nil {
		l.clocks, l.strokable = new(clockSet), true
		l.clocks.addTimes(&l.Times)
	}
	l.clocks.addTimes(times)
}

func newLayer(s *Series, spans *spanCache, number int) *layer {
	l := &layer{Series: s, number: uint64(number) + 1, spans: spans, strokable: s.strokable()}
	l.first, l.last = civil.MinInstant, civil.MaxInstant
	if s.During != nil {
		l.duringClock.Zone = s.duringZone(spans.zone)
	}
	if p := s.Step; p != nil {
		l.start, l.first, l.last = p.bounds(spans.zone, s.Fold)
		l.firstOffset, l.lastOffset = p.Offsets.First(), p.Offsets.Last()
		l.startWall, l.steadyStart = spans.zone.Wall(l.start), spans.zone.Offset(l.start-civil.SecondsPerDay) == spans.zone.Offset(l.start)
	}
	return l
}

// extent returns instants outside which the layer never fires.
func (l *layer) extent() (from, to civil.Instant) {
	first, last := l.Limits.Bounds()
	if l.Days != nil {
		firstDay, lastDay := l.Days.bounds()
		first, last = max(first, firstDay.At(0)), min(last, (lastDay+1).At(0))
	}
	return max(first.Instant(civil.MaxOffset), l.first), min(last.Instant(-2*civil.MaxOffset), l.last+1)
}

// enter makes the span that holds t the current one.
func (l *layer) enter(t civil.Instant) {
	if l.span.Start <= t && t < l.span.End {
		return
	}
	found := l.spans.find(t)
	if l.span = found.Span; l.Step == nil {
		l.regular, l.shifted = l.stretchesBetween(found.before, l.span, found.after)
		return
	}
	// A step lies less than a day after a reading of the clock; see Step.at.
	l.steady = stretch(l.span)
	if jump := abs(civil.Instant(l.span.Offset - found.before)); jump != 0 {
		l.steady.Start += civil.MaxOffset + jump
	}
	if jump := abs(civil.Instant(found.after - l.span.Offset)); jump != 0 {
		l.steady.End -= civil.MaxOffset + jump
	}
	start := l.span.Start
	if l.moving { // see Moved.sourceWall
		start += max(civil.Instant(found.before-l.span.Offset), 0)
	}
	l.regular = stretch{Start: max(start, l.first), End: min(l.span.End, l.last+1), Offset: l.span.Offset}
}

// trace appends the layer's strokes in the frame from one instant up to another.
func (l *layer) trace(strokes []stroke, from, to civil.Instant) []stroke {
	switch {
	case !l.strokable:
		return l.traceEach(strokes, from, to)
	case l.During == nil:
		traced := l.traceInstants(strokes, from, to, 0)
		if len(traced) == len(strokes) {
			l.restFrom(to)
		}
		return traced
	}
	for t := from; t < to; t = l.during.End {
		if !l.during.holds(t) {
			l.during.Start = t
			l.inside, l.during.End = l.During.stride(&l.duringClock, t)
		}
		if l.inside {
			strokes = l.traceInstants(strokes, t, min(to, l.during.End), int32(t-from))
		}
	}
	return strokes
}

// restOutsideExtent is restFrom for a t outside the layer's extent, and reports whether it is.
func (l *layer) restOutsideExtent(t civil.Instant) bool {
	switch {
	case t >= l.to:
		l.idle = stretch{Start: t, End: never}
	case t < l.from:
		l.idle = stretch{Start: t, End: l.from}
	}
	return t < l.from || t >= l.to
}

// restFrom notes how long after t, in the current span, the layer has no reading.
func (l *layer) restFrom(t civil.Instant) {
	const longStep = 8 * civil.SecondsPerDay
	switch {
	case l.restOutsideExtent(t):
		return
	case l.Step != nil && l.Step.meanSeconds() > longStep:
		l.budget.Spend(2 * spanCost)
		next, ok := l.Step.seek(l.spans.zone, l.Fold, t, forward)
		if l.idle = (stretch{Start: t, End: next}); !ok {
			l.idle.End = never
		}
		return
	case l.Days == nil || !l.regular.holds(t) || t < l.shifted.End:
		return
	}
	today := t.Wall(l.regular.Offset).Day()
	limit := max(l.end.Wall(civil.MaxOffset).Day(), today)
	day, ok := l.Days.seek(today, limit, forward)
	if !ok {
		day = limit + 1
	}
	l.idle = stretch{Start: t, End: min(day.At(0).Instant(l.regular.Offset), l.regular.End)}
	if l.regular.End-t > farFromChange { // no fold leads back before today
		l.idle.End = max(l.idle.End, day.At(0).Instant(civil.MaxOffset))
	}
}

// traceInstants appends the strokes from one instant up to another, which begin
// at the given second of the frame.
func (l *layer) traceInstants(strokes []stroke, from, to civil.Instant, at int32) []stroke {
	for t := from; t < to; t = l.span.End {
		l.enter(t)
		for _, p := range [...]*stretch{&l.regular, &l.shifted} {
			if start, end := max(from, p.Start), min(to, p.End); start < end {
				strokes = l.traceWalls(strokes, start.Wall(p.Offset), end.Wall(p.Offset), p.Offset, at+int32(start-from))
			}
		}
	}
	return strokes
}

func (l *layer) traceEach(strokes []stroke, from, to civil.Instant) []stroke {
	for l.next < to {
		if l.next >= from {
			strokes = append(strokes, stroke{at: int32(l.next - from)})
		}
		var ok bool
		if l.next, ok = l.seek(l.spans.zone, max(l.next+1, from), l.end-1, forward); !ok {
			l.next = l.end
		}
	}
	l.idle = stretch{Start: to, End: l.next}
	return strokes
}

// traceWalls appends the strokes of the readings from one up to another, which
// begin at the given second of the frame.
func (l *layer) traceWalls(strokes []stroke, from, to civil.Wall, offset civil.Offset, at int32) []stroke {
	for from < to {
		if from < l.run.From || from >= l.run.To {
			l.run, l.allowed = l.Limits.runAround(from)
		}
		day := from.Day()
		end := min(to, l.run.To, (day + 1).At(0))
		s := stroke{layer: l, at: at, length: int32(end - from), clock: civil.Clock(from - day.At(0))}
		switch {
		case !l.allowed || l.Days != nil && !l.Days.Has(day):
		case l.source != nil:
			strokes = l.traceMoved(strokes, day, s)
		case l.Step == nil:
			strokes = append(strokes, s)
		default:
			strokes = l.traceSteps(strokes, from.Instant(offset), s)
		}
		from, at = end, at+s.length
	}
	return strokes
}

// traceSteps appends s, which starts at t in the current span, for the steps that fire in it.
func (l *layer) traceSteps(strokes []stroke, t civil.Instant, s stroke) []stroke {
	p := l.Step
	// add takes a step's distance from t.
	add := func(step int64) {
		if s.firstStep = int32(step); step+int64(l.lastOffset) >= 0 && step < int64(s.length) {
			strokes = append(strokes, s)
		}
	}
	switch length := int64(p.Days)*civil.SecondsPerDay + p.Seconds; {
	case p.elapsed(): // one stroke holds all its steps
		behind := int64(l.lastOffset)
		add(civil.FloorMod(int64(l.start-t)+behind, length) - behind)
	case l.steady.holds(t) && (t > l.start || l.steadyStart): // days keep such steps evenly spaced on the clock
		next := civil.FloorMod(int64(l.startWall-t.Wall(l.span.Offset)), length)
		add(next - length)
		add(next)
	default:
		l.budget.Spend(6 * spanCost)
		for k, at := p.cycle(l.spans.zone, l.start, t), t; at < t+civil.Instant(s.length); k++ {
			at, _ = p.at(l.spans.zone, l.start, k)
			add(int64(at - t))
		}
	}
	return strokes
}

// traceMoved appends the source's strokes for the times of s, from each day that moves to day.
func (l *layer) traceMoved(strokes []stroke, day civil.Day, s stroke) []stroke {
	source := l.source
	for _, arrival := range l.arrivals.on(day, l.Moved) {
		from := arrival.origin.At(s.clock)
		to := from + civil.Wall(s.length)
		if source.Step == nil {
			strokes = source.traceWalls(strokes, from, to, 0, s.at)
			continue
		}
		for t := from.Instant(civil.MaxOffset); t < to.Instant(-civil.MaxOffset); t = source.span.End {
			source.enter(t)
			p := source.regular
			start := max(from, p.Start.Wall(p.Offset))
			strokes = source.traceWalls(strokes, start, min(to, p.End.Wall(p.Offset)), p.Offset, s.at+int32(start-from))
		}
	}
	return strokes
}
