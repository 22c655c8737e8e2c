package calendar_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/compiler"
)

// Short months and clock changes put events out of the order of their occurrences.
func TestEventsAgreeWithAWalk(t *testing.T) {
	const settings = "TZ = America/New_York\n*Hours\nMon-Thu = 09:00-17:00\nFri = 09:00-13:00\nSun = 01:00-04:00\n"
	deltas := map[string]calendar.Delta{
		"0 hours": {}, "20 minutes": {Minutes: 20}, "-20 minutes": {Minutes: -20}, "1 day": {Days: 1}, "-1 day": {Days: -1}, "1 month": {Months: 1}, "-1 month": {Months: -1},
		"1 month 2 hours": {Months: 1, Hours: 2}, "3 business hours": {Hours: 3, Business: true}, "1 business day": {Days: 1, Business: true},
	}
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 2))
		rules, hours := settings+"*Events\n", loadCalendar(t, settings)
		from := time.Date(2027, pickOne(random, time.February, time.March, time.November), pickOne(random, 1, 6, 13, 27, 28), random.IntN(24), 0, 0, 0, hours.Location())
		to := from.Add(time.Duration(1+random.IntN(60)) * time.Hour)
		var want []calendar.Event
		for _, name := range []string{"B", "A", "B"} {
			cron := pickOne(random, "*/20 * * * *", "10 23,1 * * *", "40 1,2,3 * * *", "0 12 28-31 * *", "0,10,40 1-3 * * *")
			a, b := pickOne(random, slices.Sorted(maps.Keys(deltas))...), pickOne(random, slices.Sorted(maps.Keys(deltas))...)
			if random.IntN(4) == 0 { // events that may form a chain
				a, b = "0 hours", pickOne(random, "20 minutes", "-20 minutes")
			}
			rules += fmt.Sprintf("%s ; %s ; %s = %s\n", cron, a, b, name)
			starts, err := compiler.LoadRecurrence(cron, "America/New_York")
			if err != nil {
				t.Fatal(err)
			}
			for at := range starts.Between(from.AddDate(0, 0, -40), to.AddDate(0, 0, 40)) {
				start, _ := deltas[a].AddTo(at, hours)
				end, _ := deltas[b].AddTo(at, hours)
				if end.Before(start) {
					start, end = end, start
				}
				if start.Before(to) && (end.After(from) || !start.Before(from)) {
					want = append(want, calendar.Event{Name: name, Start: start, End: end})
				}
			}
		}
		slices.SortStableFunc(want, func(a, b calendar.Event) int { return a.Start.Compare(b.Start) })
		c := loadCalendar(t, rules)
		if got := slices.Collect(c.Events(from, to)); !slices.Equal(got, want) {
			t.Errorf("Events gives %d, not the walk's %d in order", len(got), len(want))
		}
		checkTimeline(t, c, from, to, want)
		if t.Failed() {
			t.Fatalf("seed %d, from %v to %v:\n%s", seed, from, to, rules)
		}
	}
}

func checkTimeline(t *testing.T, c *calendar.Calendar, from, to time.Time, events []calendar.Event) {
	const step = 10 * time.Minute
	var phases []calendar.Phase
	byEvent, byCombination := map[string]time.Duration{}, map[string]time.Duration{}
	for at := from; at.Before(to); at = at.Add(step) {
		var names []string
		for _, name := range []string{"A", "B"} {
			if slices.ContainsFunc(events, func(e calendar.Event) bool { return e.Name == name && !e.Start.After(at) && e.End.After(at) }) {
				names = append(names, name)
				byEvent[name] += step
			}
		}
		if names != nil {
			byCombination[strings.Join(names, "+")] += step
		}
		if phases == nil || !slices.Equal(names, phases[len(phases)-1].Names) {
			phases = append(phases, calendar.Phase{Start: at, Names: names})
		}
		phases[len(phases)-1].End = at.Add(step)
	}
	if got := slices.Collect(c.Timeline(from, to)); fmt.Sprint(got) != fmt.Sprint(phases) {
		t.Errorf("Timeline = %v\nwant %v", got, phases)
	}
	if got := c.TimeByEvent(from, to); !maps.Equal(got, byEvent) {
		t.Errorf("TimeByEvent = %v, want %v", got, byEvent)
	}
	if got := c.TimeByCombination(from, to); !maps.Equal(got, byCombination) {
		t.Errorf("TimeByCombination = %v, want %v", got, byCombination)
	}
}

// Each question here spans many millions of events.
func TestDenseEvents(t *testing.T) {
	c := loadCalendar(t, "TZ = Europe/Paris\n*Events\n* * * * * * ; 1 year = Long\n* * * * * * ; 2 seconds = Short\n")
	from := time.Date(2027, 6, 1, 12, 0, 0, 0, c.Location())
	to := from.AddDate(20, 0, 0)
	for e := range c.EventsAt(from) {
		if want := from.AddDate(-1, 0, 0).Add(time.Second); e.Name != "Long" || !e.Start.Equal(want) {
			t.Errorf("the first event is %v, want Long from %v", e, want)
		}
		break
	}
	if got := slices.Collect(c.Timeline(from, to)); len(got) != 1 || !slices.Equal(got[0].Names, []string{"Long", "Short"}) {
		t.Errorf("Timeline = %v", got)
	}
	whole := to.Sub(from)
	if got := c.TimeByEvent(from, to); got["Long"] != whole || got["Short"] != whole {
		t.Errorf("TimeByEvent = %v, want %v for each", got, whole)
	}

	last := time.Date(9999, 6, 1, 0, 0, 0, 0, c.Location()) // where a year on is out of range
	if got := c.TimeByEvent(last, last.Add(time.Hour)); got["Long"] != time.Hour {
		t.Errorf("in the last year, TimeByEvent = %v", got)
	}

	c = loadCalendar(t, "TZ = UTC\n*Events\n*/2 * * * * * ; 1 second = Even\n*/3 * * * * * ; 1 second = Third\n")
	want := map[string]time.Duration{"Even": whole / 3, "Third": whole / 6, "Even+Third": whole / 6}
	if got := c.TimeByCombination(from, to); !maps.Equal(got, want) {
		t.Errorf("TimeByCombination = %v, want %v", got, want)
	}
}
