package engine

import (
	"iter"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

const (
	// A rule that is loaded for one question is not worth laying out.
	searchesBeforeTimetable = 4
	// Laying out more would cost much, and save little over searching.
	maxLaidSeries, maxLaidTimes = 64, 2 * civil.SecondsPerDay
	maxSlots                    = civil.SecondsPerDay / 5 // 68 KB
)

// keepTimetable lays r out once it is in real use, and then keeps its timetable
// up with the windows of its days, after a search from one instant to another.
func (r *Recurrence) keepTimetable(z zone.Zone, from, to civil.Instant) {
	old := r.timetable.Load()
	m := old
	if m == nil {
		if r.searches.Add(1) < searchesBeforeTimetable {
			return
		}
		m = r.layOut(z)
	}
	for g := range m.allGrids() {
		if g.days.Source == nil { // a search needs no window for these
			g.days.windowAt(from.Wall(0).Day())
			g.days.windowAt(to.Wall(0).Day())
		}
	}
	stale := false
	for g := range m.allGrids() {
		stale = stale || g.window != g.days.window.Load()
	}
	if stale {
		m = &timetable{index: m.index, location: m.location, grids: slices.Clone(m.grids), steps: slices.Clone(m.steps)}
		for g := range m.allGrids() {
			if g.window = g.days.window.Load(); g.window != nil {
				g.words, g.start = g.window.words, g.window.first.At(g.phase)
			}
		}
		m.setDaily()
	}
	if m != old {
		r.timetable.Store(m)
	}
}

func (m *timetable) allGrids() iter.Seq[*grid] {
	return func(yield func(*grid) bool) {
		for i := range m.grids {
			if !yield(&m.grids[i]) {
				return
			}
		}
		for i := range m.steps {
			if !yield(&m.steps[i].filter) {
				return
			}
		}
	}
}

// layOut returns r's timetable, still without its days.
func (r *Recurrence) layOut(z zone.Zone) *timetable {
	if r.Zone == nil || len(r.Series) == 0 || len(r.Series) > maxLaidSeries {
		return &timetable{}
	}
	clock := r.Series[0].zoneOr(z)
	m := &timetable{index: clock.Index(), location: z.Location()}
	var groups [][]*Series // the series of each grid, which differ only in their times
	size := 0
	for i := range r.Series {
		s := &r.Series[i]
		if size += s.Times.Len(); !s.plain() || s.zoneOr(z) != clock || size > maxLaidTimes {
			return &timetable{}
		}
		if j := slices.IndexFunc(groups, func(g []*Series) bool { return sameButForTimes(g[0], s) }); j >= 0 {
			groups[j] = append(groups[j], s)
		} else {
			groups = append(groups, []*Series{s})
		}
	}
	for _, group := range groups {
		g, ok := newGrid(group)
		if !ok {
			return &timetable{}
		}
		p := group[0].Step
		if p == nil {
			m.grids = append(m.grids, g)
			continue
		}
		start, first, last := p.bounds(clock, group[0].Fold)
		for i := range p.Offsets.Len() {
			m.steps = append(m.steps, steps{start + civil.Instant(p.Offsets.Nth(i)), first, last, p.Seconds, g, g.grain == 1 && g.ticks == nil && g.except == nil})
		}
	}
	return m
}

// plain reports whether a timetable can hold s.
func (s *Series) plain() bool {
	const fewOffsets = 4
	return s.Moved == nil && s.During == nil && (s.Step == nil || s.Step.elapsed() && s.Step.Offsets.Len() <= fewOffsets)
}

func sameButForTimes(a, b *Series) bool {
	sameDays := a.Days == b.Days || a.Days != nil && b.Days != nil && a.Days.Source == nil && b.Days.Source == nil && a.Days.Weekdays == b.Days.Weekdays
	return sameDays && a.Step == nil && b.Step == nil &&
		a.Limits.From == b.Limits.From && a.Limits.To == b.Limits.To && slices.Equal(a.Limits.Except, b.Limits.Except)
}

// newGrid reports false for ticks that need too many slots.
func newGrid(group []*Series) (grid, bool) {
	s := group[0]
	g := grid{days: &Days{Weekdays: EveryWeekday}}
	if s.Days != nil && s.Days.Source != nil {
		g.days = s.Days
	} else if s.Days != nil {
		g.days.Weekdays = s.Days.Weekdays
	}
	g.first, g.last = s.Limits.Bounds()
	first, last := g.days.bounds()
	g.first, g.last = max(g.first, first.At(0)), min(g.last, (last+1).At(0)-1)
	if len(s.Limits.Except) > 0 {
		g.except = &s.Limits
	}

	times := []civil.Clock{0, 1} // which make the grain of every second, without listing them
	everySecond := s.Times == AllTimes()
	if !everySecond {
		times = listTimes(group)
	}
	grain := civil.FullDay
	for _, c := range times {
		grain = gcd(grain, c-times[0])
	}
	slots := int(civil.FullDay / grain)
	g.grain, g.perGrain, g.phase = uint64(grain), (1<<reciprocalBits-1)/uint64(grain)+1, times[0]%grain
	if g.lastTick = uint64(slots - 1); everySecond || len(times) == slots {
		return g, true
	}
	g.firstTick, g.lastTick = uint64(times[0]/grain), uint64(times[len(times)-1]/grain)
	if slots > maxSlots {
		return g, false
	}
	g.ticks = make([]nearTicks, slots)
	slot, previous := 0, uint16(g.lastTick)
	for _, c := range times {
		tick := uint16(c / grain)
		for ; slot < int(tick); slot++ {
			g.ticks[slot] = nearTicks{tick, previous}
		}
		g.ticks[slot], slot, previous = nearTicks{tick, tick}, slot+1, tick
	}
	for ; slot < slots; slot++ {
		g.ticks[slot] = nearTicks{uint16(g.firstTick), previous}
	}
	return g, true
}

// listTimes returns the times of any of the series, in order.
func listTimes(group []*Series) (times []civil.Clock) {
	for _, s := range group {
		for c, ok := s.Times.next(0); ok; c, ok = s.Times.next(c + 1) {
			times = append(times, c)
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

func gcd[T ~int | ~int32 | ~int64](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
