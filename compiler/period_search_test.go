package compiler_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/periodgen/periodgen/calendar"
)

// The plain reference works in half hours, where a few strides find every answer.
// These tests are of rules that change by the second, or hardly ever.

const searchPreamble = `TZ = America/New_York
*Hours
Mon-Fri = 09:00-17:00
Sat = 22:00-03:00
*Holidays
Easter + 1 day = Easter Monday
Dec 31 = Eve
*Events
Mar 7 ; Mar 9 = Fair
0 1 * * * ; -30 minutes ; 2 hours = Night Job
`

// awayEvents do not start at their occurrences. They take long to try out, so they are loaded only where named.
const awayEvents = `0 12 28-31 * * ; 1 month ; 1 month 5 hours = Invoice
30 2 * 3,11 * ; -2 days ; -40 hours = Notice
*/4 10-50 * * * * ; -7 seconds ; -3 seconds = Warm Up
*/4 * 0-2 * * * ; 1 hour ; 1 hour 3 seconds = Cool Down`

func loadPeriod(t *testing.T, text string) calendar.Period {
	t.Helper()
	rules := searchPreamble
	for line := range strings.Lines(awayEvents) {
		if _, name, _ := strings.Cut(strings.TrimSpace(line), " = "); strings.Contains(text, name) {
			rules += line
		}
	}
	p, err := load(t, rules).LoadPeriod(text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func at(text string) time.Time {
	t, _ := time.Parse(time.DateOnly, text)
	return t
}

func TestLongSearchesAgreeWithContains(t *testing.T) {
	for _, text := range []string{
		"wd {1} sec {1}, md {1-8} sec {2 4}, wk {2 4} not min {5-50} sec {0-29}, hr {1-2} sec {30-59}",
		"wd {Sat} time {22:00:07-02:30:11} not sec {3 9}, day {business} not time {00:00:30-23:00} sec {5}",
		"business hours not in {Fair} sec {10-19}, not in {Night Job} sec {59} min {1 3}",
		"every 7 seconds since 2026-01-01 for 3 seconds",
		"*/20 * 1-3 * * * for 10 seconds",
		"*/10 * * * * during business hours for 1 minute",
		"*/5 * * * * for 2 business minutes",
		"in {Warm Up} sec {0-40}",
		"in {Cool Down}",
	} {
		t.Run(text, func(t *testing.T) {
			t.Parallel()
			p := loadPeriod(t, text)
			for _, day := range []string{"2026-03-07", "2026-10-31"} {
				from := at(day).Add(21*time.Hour + 11*time.Second)
				var want time.Duration
				for now, end := from, from.Add(14*time.Hour); now.Before(end); now = now.Add(time.Second) {
					if now.Unix()%4999 == 0 && p.Duration(from, now) != want {
						t.Fatalf("Duration(%v, %v) = %v, want %v", from, now, p.Duration(from, now), want)
					}
					if p.Contains(now) {
						want += time.Second
					}
				}
			}
		})
	}
}

// Whole years and days are counted once for each kind, and days that a question cuts are not.
func TestKindsOfYearAgreeWithTheirDays(t *testing.T) {
	for _, text := range []string{
		"wd {Thu} yd {366} time {22:00-02:00} sec {1}, yr {29 2031-2033} md {13} sec {2}, wk {6} sec {3}",
		"day {holiday} time {23:00-02:30} sec {1}, business hours sec {7}",
		"every 11 hours since 2026-01-01 for 5 hours",
		"last day of every month at 23:00 for 1 month 1 hour except 2030",
		"0 2,20 * * 0,5 for 9 business hours",
		"in {Night Job} not in {Fair}",
		"in {Invoice}",
		"in {Notice}",
	} {
		t.Run(text, func(t *testing.T) {
			t.Parallel()
			p, from, to := loadPeriod(t, text), at("2026-06-01"), at("2040-06-01")
			var want time.Duration
			for day := from; day.Before(to); day = day.AddDate(0, 0, 1) {
				want += p.Duration(day, day.AddDate(0, 0, 1))
			}
			if got := p.Duration(from, to); got != want || want == 0 {
				t.Errorf("Duration = %v, but that of its days is %v", got, want)
			}
		})
	}
}

const takingTurns = "wd {1} sec {1}, wd {2} sec {1}, md {1-9} sec {1}, wk {2 4} sec {1}, mo {1 3 5} sec {1}, "

// noise returns sub-periods that hold at scattered seconds.
func noise(n int, withYears bool) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	for range n {
		if first := 1970 + random.IntN(8000); withYears {
			fmt.Fprintf(&text, "yr{%d-%d}", first, first+random.IntN(4000))
		}
		pair := func(high int) string { return fmt.Sprint(1+random.IntN(high), "-", 1+random.IntN(high)) }
		fmt.Fprintf(&text, "md{%s}wd{%s}hr{%s}min{%s}sec{%d},", pair(31), pair(7), pair(16), pair(59), random.IntN(30))
	}
	return text.String()
}

func TestChangesThatAreFarOff(t *testing.T) {
	const never = "0001-01-01T00:00:00Z"
	for _, c := range []struct{ period, want string }{
		{takingTurns + "sec {0-29}, sec {30-59}", never},
		{takingTurns + "sec {0-29}, not yr {9000} sec {30-59}", "9000-01-01T00:00:30-05:00"},
		{takingTurns + "sec {0-29}, not yd {366} sec {30-59}, not wd {Mon} sec {30-59}", "2040-12-31T00:00:30-05:00"},
		{noise(200, true) + "wd {1-3} sec {0-29}, wd {4-7} sec {0-29}, yr {2000-9999} sec {30-59}", never},
		{"*/20 * * * * * for 30 seconds", never},
		{"every hour for 1 hour until 2300", "2301-01-01T00:00:00-05:00"},
		{"every day at 09:00 for 24 hours", "2026-11-01T08:00:00-05:00"},
		{"every day at 09:00 for 1 day", never},
	} {
		if got := loadPeriod(t, c.period).NextChange(at("2026-06-01")).Format(time.RFC3339); got != c.want {
			t.Errorf("NextChange of %.100s = %s, want %s", c.period, got, c.want)
		}
	}
}

func TestManyConstantPeriodsLoad(t *testing.T) {
	rules := load(t, "*Periods\n"+numbered(500, "yr {0-49}, yr {50-99} mo {1-12} = P%d %d"))
	if p := period(rules, "P0 1"); !p.Contains(at("2026-06-01")) || !p.NextChange(at("2026-06-01")).IsZero() {
		t.Error("the period does not always hold")
	}
}

func TestOccurrencesThatAreFarOff(t *testing.T) {
	rules := load(t, searchPreamble+"*Periods\n"+takingTurns+"sec {0-29}, not yr {2020 5000} sec {30-59}, not yd {60} sec {30-59} = Busy")
	r, err := rules.LoadRecurrence("*/15 * 9 * * * except during Busy")
	if err != nil {
		t.Fatal(err)
	}
	now := at("2026-06-01")
	got := fmt.Sprint(r.Prev(now).Format(time.DateTime), " ", r.Next(now).Format(time.DateTime), " ", r.Count(at("0001-01-01"), at("9999-12-31")), " ", r.Next(at("5001-01-01")).IsZero())
	if want := "2020-02-29 09:59:45 5000-03-01 09:00:30 240 true"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWarmQuestionsAboutWindowsAllocateNothing(t *testing.T) {
	rules := load(t, searchPreamble+`*Periods
Mon-Fri 09:00-17:00 except during Fair = Desk
every Saturday at 22:00 for 2 hours = Patching
*Recurrences
0 * * * * during business hours = Sync`)
	from, to := at("2026-06-01"), at("2028-06-01")
	desk, patching, sync := period(rules, "Desk"), period(rules, "Patching"), recurrence(rules, "Sync")
	ask := func() {
		desk.Duration(from, to)
		patching.Contains(from)
		patching.NextChange(from)
		sync.Next(from)
		sync.Prev(from)
	}
	ask()
	if n := testing.AllocsPerRun(5, ask); n != 0 {
		t.Errorf("the questions allocate %v times", n)
	}
}
