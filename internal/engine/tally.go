package engine

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// A tally goes through a union of series a day at a time, at a cost that does not
// depend on how often they fire. For each day, a frame, it lists strokes: a few
// numbers that say what each series does in it. Days with the same strokes have
// the same occurrences, and there are few kinds of day, so it paints the seconds
// of each kind once and remembers the result. It does the like for years, as
// tally_year.go describes. A tally serves one question.
type tally struct {
	layers   []*layer
	awake    []*layer // those that may have strokes in the current frame, in order
	asleep   sleepers
	from, to civil.Instant // no series fires outside these
	budget   *work.Budget

	strokes []stroke // of the current frame
	known   map[uint64]knownFrame
	kept    int // strokes in known
	slate   slate

	years map[fingerprint]int64
}

// A stroke is a part of a frame in which a layer's clock runs on within one allowed day.
type stroke struct {
	layer      *layer // nil for a single occurrence
	at, length int32  // in seconds, from the start of the frame
	clock      civil.Clock
	firstStep  int32 // seconds from at to the first step that could fire in the stroke
}

type knownFrame struct {
	strokes []stroke
	painting
}

// These keep a tally's memory to about 30 MB.
const maxKnownFrames, maxKnownStrokes = 1 << 15, 1 << 20

func newTally(series []Series, z zone.Zone) *tally {
	y := &tally{from: civil.MaxInstant, to: civil.MinInstant, budget: series[0].budget, known: map[uint64]knownFrame{}, years: map[fingerprint]int64{}}
	y.layers = newLayers(series, z)
	for _, l := range y.layers {
		l.from, l.to = l.extent()
		y.from, y.to = min(y.from, l.from), max(y.to, l.to)
	}
	return y
}

// count returns the number of occurrences from one instant up to another.
func (y *tally) count(from, to civil.Instant) (n int64) {
	from, to = max(from, y.from), min(to, y.to)
	y.awake, y.asleep = append(y.awake[:0], y.layers...), y.asleep[:0]
	for _, l := range y.layers {
		l.next, l.end, l.idle = from-1, to, stretch{}
		l.restOutsideExtent(from)
	}
	y.budget.Spend(len(y.layers))
	for from < to {
		year := yearAt(y.layers[0].spans.zone, from)
		if year.from == from && year.to <= to {
			n += y.countYear(year)
		} else {
			n += y.countDays(from, min(year.to, to))
		}
		from = year.to
	}
	return n
}

func (y *tally) countDays(from, to civil.Instant) (n int64) {
	for from < to {
		end := min(y.dayStart(from)+civil.SecondsPerDay, to)
		if y.wake(end); len(y.awake) == 0 {
			from = max(end, y.dayStart(min(y.asleep[0].idle.End, to)))
			continue
		}
		n += int64(y.frame(from, end).count)
		const worthSleeping = 4 * civil.SecondsPerDay
		y.doze(end, end+worthSleeping)
		from = end
	}
	return n
}

// sleepers is a heap of layers, with the first to end its idle time on top.
type sleepers []*layer

func (s sleepers) Len() int           { return len(s) }
func (s sleepers) Less(i, j int) bool { return s[i].idle.End < s[j].idle.End }
func (s sleepers) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }
func (s *sleepers) Push(l any)        { *s = append(*s, l.(*layer)) }
func (s *sleepers) Pop() (l any) {
	l, *s = (*s)[len(*s)-1], (*s)[:len(*s)-1]
	return l
}

// wake wakes the layers that may fire before end.
func (y *tally) wake(end civil.Instant) {
	const sleepCost = 30
	for len(y.asleep) > 0 && y.asleep[0].idle.End < end {
		y.budget.Spend(sleepCost + len(y.awake)/64)
		l := heap.Pop(&y.asleep).(*layer)
		i, _ := slices.BinarySearchFunc(y.awake, l, func(a, b *layer) int { return cmp.Compare(a.number, b.number) })
		y.awake = slices.Insert(y.awake, i, l)
	}
}

// doze puts to sleep the layers that are idle from one instant up to another.
func (y *tally) doze(from, to civil.Instant) {
	awake := y.awake[:0]
	for _, l := range y.awake {
		if l.idle.Start <= from && to <= l.idle.End {
			heap.Push(&y.asleep, l)
		} else {
			awake = append(awake, l)
		}
	}
	y.awake = awake
}

// seek returns the occurrence nearest to t in direction dir, from t to limit.
// Every series must be strokable.
func (y *tally) seek(t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	first, last := max(pick(dir, t, limit), y.from), min(pick(dir, limit, t), y.to-1)
	y.awake = append(y.awake[:0], y.layers...)
	for t = pick(dir, first, last); first <= t && t <= last; {
		midnight := y.dayStart(t)
		from, to := pick(dir, t, max(midnight, first)), pick(dir, min(midnight+civil.SecondsPerDay, last+1), t+1)
		if p := y.frame(from, to); p.count > 0 {
			return from + civil.Instant(pick(dir, p.first, p.last)), true
		}
		t = pick(dir, to, from-1)
	}
	return 0, false
}

// dayStart returns where the frame that holds t starts. Any cut would do; at the
// first layer's midnights most layers have one stroke.
func (y *tally) dayStart(t civil.Instant) civil.Instant {
	l := y.layers[0]
	l.enter(t)
	return t.Wall(l.span.Offset).Day().At(0).Instant(l.span.Offset)
}

// frame returns the occurrences from one instant up to another, at most a day later.
func (y *tally) frame(from, to civil.Instant) painting {
	y.strokes = y.strokes[:0]
	for _, l := range y.awake {
		if from < l.idle.Start || to > l.idle.End {
			y.strokes = l.trace(y.strokes, from, to)
		}
	}
	y.budget.Spend(4 + len(y.awake) + 2*len(y.strokes))
	if len(y.strokes) == 0 {
		return painting{}
	}
	key := hashStrokes(y.strokes)
	if known, ok := y.known[key]; ok && slices.Equal(known.strokes, y.strokes) {
		return known.painting
	}
	for _, s := range y.strokes {
		y.slate.paint(s)
	}
	const paintCost, fewFrames, worthKnowing = 2, 1024, 16
	effort := y.slate.effort
	y.budget.Spend(paintCost + effort)
	p := y.slate.lift()
	if len(y.known) < fewFrames || effort >= worthKnowing && len(y.known) < maxKnownFrames && y.kept < maxKnownStrokes {
		y.budget.Spend(8 * paintCost)
		y.known[key], y.kept = knownFrame{slices.Clone(y.strokes), p}, y.kept+len(y.strokes)
	}
	return p
}

func hashStrokes(strokes []stroke) (hash uint64) {
	const odd = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio, which spreads bits upwards
	for _, s := range strokes {
		if s.layer != nil {
			hash += s.layer.number
		}
		// Each of these is below 2^17, give or take a sign.
		hash = (hash ^ hash>>29 + uint64(s.at)<<17 + uint64(s.length)<<34) * odd
		hash = (hash ^ hash>>29 + uint64(s.clock) + uint64(s.firstStep)<<17) * odd
	}
	return hash
}
