package engine

import (
	"cmp"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// randomBusySeries draws a series of any form that does something within days of t.
func randomBusySeries(random *rand.Rand, t civil.Instant) Series {
	near := func() civil.Wall {
		return t.Wall(0) + civil.Wall(random.Int64N(8*civil.SecondsPerDay)) - 3*civil.SecondsPerDay
	}
	some := func(high int) Set {
		return []Set{SetOf(random.IntN(3)), Through(0, high), Set(random.Uint64())&Through(0, high) | 4}[random.IntN(3)]
	}
	s := Series{Times: Times{some(23), some(59), some(1)<<(58*random.IntN(2))&Through(0, 59) | 1<<7}, Gap: Gap(random.IntN(2)), Fold: Fold(random.IntN(3))}
	if random.IntN(3) == 0 {
		s.Days = &Days{Weekdays: some(6)}
	}
	if from := near(); random.IntN(3) == 0 {
		s.Limits = []Limits{{From: from}, {To: from}, {Except: []WallRange{{from, from + 5000}, {from + 9000, from + 99000}}}}[random.IntN(3)]
	}
	if random.IntN(2) == 0 {
		s.Times.Seconds = some(59)
		s.Step = &Step{Base: near(), Seconds: 61 + random.Int64N(5000), Offsets: Times{1, 1, some(1) | 1<<random.IntN(60)}, Span: random.Int64N(2) * 200_000}
		if random.IntN(2) == 0 {
			s.Step.From = s.Step.Base + 1
		} else if random.IntN(2) == 0 {
			s.Step.Days, s.Step.Seconds, s.Times = 1, s.Step.Seconds*17, AllTimes()
		}
	}
	if random.IntN(4) == 0 {
		s = Series{Gap: s.Gap, Fold: s.Fold, Moved: &Moved{s, []Move{{Op: Roll, N: 1}, {Op: AddDays, N: -1}}, &Days{Weekdays: mondayToFriday}}}
	}
	if random.IntN(5) == 0 {
		s.During = &Period{Terms: []Term{{Tests: []Test{{Scale: ScaleHour, Ranges: []Range{{1, 2}, {9, 17}}}}}}}
	}
	if random.IntN(5) == 0 {
		s.Zone = &zone.Named{Name: "Asia/Kathmandu"}
	}
	return s
}

func TestCountingAgreesWithTheSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	changes := []struct{ zone, date string }{
		{"America/New_York", "2026-03-08"}, {"America/New_York", "2226-11-05"}, {"America/Santiago", "2026-04-05"},
		{"Australia/Lord_Howe", "2026-10-04"}, {"Pacific/Apia", "2011-12-30"}, {"Africa/Monrovia", "1972-01-07"},
	}
	var total int64
	for i := range 60 {
		change := changes[i%len(changes)]
		date, _ := time.Parse(time.DateOnly, change.date)
		z := (&zone.Named{Name: change.zone}).For(date)
		from := civil.InstantOf(date) - civil.Instant(random.IntN(3*civil.SecondsPerDay)) - civil.SecondsPerDay
		to := from + 6*civil.SecondsPerDay
		var series []Series
		for range 1 + random.IntN(3) {
			series = append(series, randomBusySeries(random, from))
		}
		if i%7 == 0 { // plain steps
			for j := range series {
				s := &series[j]
				*s = Series{Times: AllTimes(), Limits: Limits{To: s.Limits.To}, Step: cmp.Or(s.Step, &Step{Base: from.Wall(0), Offsets: TimeOf(1)})}
				s.Step.Days, s.Step.Seconds = 0, int64(s.Step.Offsets.Last())+20+random.Int64N(12)*int64(j+1)
			}
		} else if i%5 == 0 { // one layer of two series
			series = append(series, series[0])
			series[len(series)-1].Times.Minutes = SetOf(17)
		}
		for j := range series { // or a step that misses its times would be sought for millennia
			l := &series[j].Limits
			l.From, l.To = max(l.From, from.Wall(-9*civil.MaxOffset)), cmp.Or(l.To, to.Wall(9*civil.MaxOffset))
		}
		var want int64
		var first, last civil.Instant
		for at, ok := seekAny(series, z, from, to-1, forward); ok; at, ok = seekAny(series, z, at+1, to-1, forward) {
			if want, last = want+1, at; want == 1 {
				first = at
			}
		}
		y := newTally(series, z)
		if tallied, counted := y.count(from, to), (&counter{series: series, zone: z}).count(from, to); tallied != want || counted != want {
			t.Fatalf("rule %d: the tally has %d and the counter %d, want %d", i, tallied, counted, want)
		}
		if total += want; want == 0 {
			continue
		}
		if got, _ := NthFrom(&Recurrence{Series: series}, z, to, -want); got != first {
			t.Fatalf("rule %d: %d back from the end is %d, want %d", i, want, got, first)
		}
		if len(series) == 1 && series[0].strokable() {
			next, _ := y.seek(from, to-1, forward)
			if previous, _ := y.seek(to-1, from, backward); next != first || previous != last {
				t.Fatalf("rule %d: the tally seeks %d and %d, want %d and %d", i, next, previous, first, last)
			}
		}
	}
	if total < 100_000 {
		t.Errorf("the rules fired only %d times", total)
	}
}

// A step of 3601 seconds shows a given minute and second once in 3600 steps.
func TestStepThatSeldomMeetsItsTimes(t *testing.T) {
	const period = 3600 * 3601
	z, base := zone.Of(time.UTC), civil.YearStart(2026).At(0)
	r := &Recurrence{Series: []Series{{
		Times: Times{Through(0, 23), SetOf(1), SetOf(1)}, Step: &Step{Base: base, From: base, Seconds: 3601, Offsets: TimeOf(0)},
	}}}
	first := base.Instant(0) + 61*3601
	for _, n := range []int64{0, 1, 2000} {
		want := first + civil.Instant(n*period)
		if got, _ := NthFrom(r, z, base.Instant(0), n); got != want {
			t.Errorf("number %d is %d, want %d", n, got, want)
		}
		if got, _ := seekAny(r.Series, z, want+period-1, civil.MinInstant, backward); got != want {
			t.Errorf("the one before number %d is %d, want %d", n+1, got, want)
		}
	}
}

// Over years, layers fall asleep and wake, and moves come from other blocks of days.
func TestTallyOfSparseSeries(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	z := (&zone.Named{Name: "America/Santiago"}).For(time.Time{})
	from, to := civil.YearStart(2019).At(0).Instant(0), civil.YearStart(2033).At(0).Instant(0)
	for i := range 40 {
		var series []Series
		for range 4 {
			s := randomSeries(random)
			s.Step, s.Times = nil, Times{SetOf(0) | SetOf(23), SetOf(random.IntN(2)), SetOf(0)}
			if random.IntN(4) == 0 {
				s = Series{Moved: &Moved{s, []Move{{Op: AddBusinessDays, N: 700}}, &Days{Weekdays: mondayToFriday}}, Limits: Limits{To: from.Wall(0) + 2e8}}
				s.Moved.Source.Days = &Days{Source: &RuleDays{Rules: []DayRule{{Months: SetOf(4), MonthDays: []int{6}}}}}
			} else if s.Days == nil || s.Days.Source == nil {
				s.Days = &Days{Source: &RuleDays{Rules: []DayRule{{Months: SetOf(4) | SetOf(9), MonthDays: []int{1 + random.IntN(8)}}}}}
			}
			series = append(series, s)
		}
		var want int64
		for at, ok := seekAny(series, z, from, to-1, forward); ok; at, ok = seekAny(series, z, at+1, to-1, forward) {
			want++
		}
		if got := newTally(series, z).count(from, to); got != want || want == 0 {
			t.Errorf("rule %d: the tally has %d, want %d", i, got, want)
		}
	}
}

// Years with one fingerprint are counted once, so that must leave out nothing that matters.
func TestKindsOfYearInATally(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	z := (&zone.Named{Name: "America/Santiago"}).For(time.Time{})
	from, to := civil.YearStart(2060).At(5).Instant(0), civil.YearStart(2125).At(0).Instant(0)
	business := &Days{Source: &RuleDays{Rules: []DayRule{{Weekdays: mondayToFriday}}}}
	recalled := 0
	for i := range 24 {
		var series []Series
		for range 1 + random.IntN(3) {
			s := Series{Times: Times{SetOf(0) | SetOf(23), SetOf(random.IntN(3)), 1}, Gap: Gap(random.IntN(2)), Fold: Fold(random.IntN(3))}
			s.Days = &Days{Source: &RuleDays{Rules: []DayRule{randomSweepRule(random)}, Business: business}}
			switch day := civil.YearStart(2100).At(0) + civil.Wall(random.IntN(1e8)); random.IntN(6) {
			case 0:
				s.Limits.Except = []WallRange{{day, day + 1e6}}
			case 1:
				s.Times, s.Step = AllTimes(), &Step{Base: day, Seconds: []int64{7 * 3600, 500 * 3600}[random.IntN(2)], Offsets: TimeOf(0)}
			case 2:
				s.During = &Period{Terms: []Term{{Tests: []Test{{Scale: ScaleYear, Not: true, Ranges: []Range{{2110, 2111}}}, {Scale: ScaleHour, Ranges: []Range{{0, 0}}}}}}}
			case 3:
				s.Zone = &zone.Named{Name: "Pacific/Auckland"}
			}
			series = append(series, s)
		}
		var want int64
		for at, ok := seekAny(series, z, from, to-1, forward); ok; at, ok = seekAny(series, z, at+1, to-1, forward) {
			want++
		}
		y := newTally(series, z)
		if got := y.count(from, to); got != want {
			t.Errorf("rule %d: the tally has %d, want %d", i, got, want)
		}
		recalled += 64 - len(y.years)
	}
	if recalled < 300 {
		t.Errorf("only %d years were recalled", recalled)
	}
}
