package engine

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

func randomSweepRule(random *rand.Rand) DayRule {
	date := func() DayRule {
		return DayRule{Months: SetOf(1 + random.IntN(12)), MonthDays: []int{[]int{1, 15, 29, -1}[random.IntN(4)]}}
	}
	base, weeks := civil.DayOf(2000, 1, 1+random.IntN(31)), civil.ISOWeeks()
	r := []DayRule{
		{}, date(), {Weekdays: Set(1 + random.IntN(127))},
		{Unit: EachDay, Base: base, StrideDays: 2 + random.IntN(40)},
		{Unit: EachMonth, Base: base, StrideMonths: 2 + random.IntN(7), MonthDays: []int{3}},
		{Unit: EachWeekYear, Weeks: weeks, WeekNumbers: []int{1, -1, 53}},
		{Run: &Run{From: date(), To: new(date())}}, {Run: &Run{From: date(), Days: 1 + random.IntN(400)}},
	}[random.IntN(8)]
	for range random.IntN(3) {
		r.Moves = append(r.Moves, []Move{
			{Op: AddDays, N: random.IntN(900) - 450}, {Op: AddMonths, N: random.IntN(20) - 10}, {Op: OnOrAfter, N: 1}, {Op: KeepWeekdays, N: 0b101010},
			{Op: AddBusinessDays, N: random.IntN(400) - 200}, {Op: Roll, N: -1}, {Op: Nearest, N: 1}, {Op: KeepClosed},
		}[random.IntN(8)])
	}
	if random.IntN(3) == 0 {
		r.First = civil.DayOf(2070+random.IntN(40), 6, 10)
	}
	return r
}

func members(s *Days, first, last civil.Day) (days []civil.Day) {
	s.eachMember(first, last+1, func(d civil.Day) bool { days = append(days, d); return true })
	return days
}

// A rule's days, by whole batches and remembered years, are those that it gives
// when its days move one at a time.
func TestSweepAgreesWithSingleDays(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	week := EveryWeekday &^ SetOf(time.Saturday, time.Sunday)
	first, last := civil.YearStart(2060), civil.YearStart(2130)
	for i := range 120 {
		rule := randomSweepRule(random)
		rules := &CalendarRules{
			Patterns: [][]ClockRange{nil, {{0, civil.Hour}}},
			Hours:    []HoursLine{{Days: []DayRule{{Weekdays: week}}, Pattern: 1}},
			Holidays: []HolidayLine{{Days: []DayRule{rule}}},
		}
		rules.planned().memory.effort.Store(int64(i%2) * 2 * worthRemembering)
		var got, want []civil.Day
		for _, h := range rules.List(first, last) {
			got = append(got, h.Day)
		}
		business, unmoved := &Days{Weekdays: week}, rule
		unmoved.Moves = nil
		for _, d := range members(&Days{Source: &RuleDays{Rules: []DayRule{unmoved}}}, first-2000, last+2000) {
			if d, ok := applyMoves(rule.Moves, d, business); ok && first <= d && d <= last {
				want = append(want, d)
			}
		}
		slices.Sort(want)
		want = slices.Compact(want)
		set := &RuleDays{Rules: []DayRule{rule}, Business: business}
		set.memory.effort.Store(int64(i%2) * 2 * worthRemembering)
		if inSet := members(&Days{Source: set}, first, last); !slices.Equal(got, want) || !slices.Equal(inSet, want) {
			t.Errorf("%+v: got %d holidays and a set of %d days, which are not the %d of the rule", rule, len(got), len(inSet), len(want))
		}
	}
}

// A list of holidays takes every line in turn, so the shortcuts must agree with it.
func TestShortcutsAgreeWithTheList(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	first, last := civil.YearStart(2090), civil.YearStart(2110)
	for range 100 {
		rules := &CalendarRules{Patterns: [][]ClockRange{nil, {{0, civil.Hour}}}, Hours: []HoursLine{{Days: []DayRule{{Weekdays: 0b0111110}}, Pattern: 1}}}
		for range 2 + random.IntN(3) {
			rules.Holidays = append(rules.Holidays, HolidayLine{Days: []DayRule{randomSweepRule(random)}})
		}
		rules.planned().memory.effort.Store(2 * worthRemembering)
		got, want := members(&Days{Source: &CalendarDays{Rules: rules, Kind: HolidayDays}}, first, last), []civil.Day(nil)
		for _, h := range rules.List(first, last) {
			want = append(want, h.Day)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%+v: got %d days, which are not the %d listed", rules.Holidays, len(got), len(want))
		}
	}
}
