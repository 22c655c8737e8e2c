package check

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/compiler/source"
)

// mostWork is what one question may take: about a second.
const mostWork = 120_000_000

type question struct {
	name string
	ask  func()
}

// questions returns the costliest that can be asked of a program, from the
// present and from both ends of time.
func questions(p *Program) (all []question) {
	add := func(name string, ask func()) { all = append(all, question{name, ask}) }
	now := time.Date(2026, 3, 4, 12, 0, 0, 0, time.UTC)
	start, end := time.Date(1, 1, 3, 0, 0, 0, 0, time.UTC), time.Date(9999, 12, 29, 0, 0, 0, 0, time.UTC)
	c := p.PublicCalendar()
	add("BusinessDaysBetween", func() { c.BusinessDaysBetween(calendar.DateOf(start), calendar.DateOf(end)) })
	add("BusinessTimeBetween", func() { c.BusinessTimeBetween(start, end) })
	for _, t := range []time.Time{now, start, end} {
		add("AddBusinessDays", func() { c.AddBusinessDays(calendar.DateOf(t), 1) })
		add("NextOpen", func() { c.NextOpen(t) })
		add("PrevClose", func() { c.PrevClose(t) })
		add("Holidays", func() { first(c.Holidays(calendar.DateOf(t), calendar.DateOf(end))) })
		add("EventsAt", func() { first(c.EventsAt(t)) })
		add("Events", func() { first(c.Events(t, end)) })
		add("Timeline", func() { first(c.Timeline(t, end)) })
		for _, period := range p.Periods[max(len(p.Periods)-2, 0):] {
			add("NextChange", func() { period.Rule.NextChange(t) })
			add("Duration", func() { period.Rule.Duration(t, t.AddDate(100, 0, 0)) })
		}
		for _, r := range p.Recurrences[max(len(p.Recurrences)-2, 0):] {
			add("Next", func() { r.Rule.Next(t) })
			add("Prev", func() { r.Rule.Prev(t) })
			n := 0
			add("Count", func() { n = r.Rule.Count(t, t.AddDate(1000, 0, 0)) })
			add("Nth", func() { r.Rule.Nth(n) })
		}
	}
	return all
}

func first[T any](all func(func(T) bool)) { all(func(T) bool { return false }) }

func warnsOfWork(report *source.Report) bool {
	return slices.ContainsFunc(report.Diagnostics(), func(d *source.Diagnostic) bool {
		return strings.Contains(d.Error(), "may take more than the limit of work")
	})
}

// checkWork loads text, and fails if it gets no word about work but a question takes too much.
func checkWork(t *testing.T, text string) *source.Report {
	report := &source.Report{}
	p := File("x.rules", []byte(text), nil, report)
	if report.Failed() || warnsOfWork(report) {
		return report
	}
	for _, q := range questions(p) {
		if _, finished := report.Budget().Try(mostWork, q.ask); !finished {
			t.Fatalf("%s takes more than %d units of work on %.300q", q.name, mostWork, text)
		}
	}
	return report
}

func lines(n int, format string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.ReplaceAll(format, "#", fmt.Sprint(i+1)) + "\n")
	}
	return text.String()
}

// costlyTexts are short, and cost a plain evaluator minutes or gigabytes.
func costlyTexts() []string {
	return []string{
		"*Periods\nwd {1} sec {1}, wd {2} sec {1}, md {1-9} sec {1}, wk {2 4} sec {1}, mo {1 3 5} sec {1}, sec {0-29}, sec {30-59} = P",
		"*Recurrences\nDTSTART:20260101T000000 RRULE:FREQ=SECONDLY;INTERVAL=3601;BYSECOND=1;BYMINUTE=1;COUNT=100000 = R",
		"*Recurrences\nDTSTART:20260105T090000 RRULE:FREQ=MONTHLY;COUNT=12 roll following = R",
		"Years = 1-9999\n*Holidays\n" + lines(250, "0 0 * 12 * ="),
		"Years = 1-9999\n*Holidays\nDTSTART:20260101T000000 " + strings.Repeat("RRULE:FREQ=DAILY;BYMONTH=12 ", 400) + "= H",
		"Years = 1-9999\n*Recurrences\nDTSTART:20260101T000000 " + strings.Repeat("RRULE:FREQ=DAILY;BYMONTH=12 ", 400) + "= R",
		"*Events\n* * * * * * ; 1 year = E",
		"*Events\n* * * * * * ; 1 month ; -1 day = E\n* * * * * * ; -2 seconds = F",
		"*Periods\n* * * * * * for 2 seconds = P\n@daily for 1 day = Q",
		"*Recurrences\n" + lines(1000, "every # years since 2026 = R"),
		"*Recurrences\n" + lines(59, "# * * * * during business hours = R"),
		"*Periods\n" + lines(1000, "yr {1970-9999} md {1-15}, md {16-31} = P#"),
		"*Recurrences\n" + lines(600, "DTSTART:20260101T000000 RRULE:FREQ=SECONDLY;INTERVAL=3601;BYSECOND=1;BYMINUTE=1 = R#"),
		"*Holidays\n0:0:0:1*0:0:0*FW1000 =",
		"*Recurrences\n" + lines(2000, "TZ=+01 @daily = R#"),
	}
}

func TestCostlyTextIsAnsweredWithinTheBudget(t *testing.T) {
	if testing.Short() {
		t.Skip("it asks about every year")
	}
	for _, text := range costlyTexts() {
		if report := checkWork(t, text); report.Failed() || warnsOfWork(report) {
			t.Errorf("%.80q is not accepted as it is: %.300v", text, report.Diagnostics()[0])
		}
	}
}

func TestTooMuchWorkIsRefusedAtItsLine(t *testing.T) {
	report := checkWork(t, "*Holidays\n"+lines(3000, "every day = H#"))
	if got := report.Diagnostics(); len(got) != 1 || !strings.HasPrefix(got[0].Error(), "x.rules:3001:1: the rules up to here take more than the limit of work") {
		t.Errorf("got %.300v", got)
	}
}

func TestCostlyQuestionsAreWarnedOf(t *testing.T) {
	for text, want := range map[string]string{
		"*Hours\n" + lines(200, "0:0:0:2*0:0:0*FW#*2020-01-01 = 01:00-02:00"):                      "x.rules:201:1: warning: working out these holidays and hours",
		"*Recurrences\n" + lines(30, "0:0:0:0:0:0:10#**2020-01-01 = R"):                            "x.rules:31:1: warning: counting this recurrence",
		"*Recurrences\n" + lines(30, "0:0:0:0:0:0:10#**5000-01-01 since 5000 until 5500 = R"):      "x.rules:31:1: warning: counting this recurrence",
		"*Events\n0:0:0:1:0:0:7**2020-01-01 ; 2 days = E":                                          "x.rules:2:1: warning: finding where the timeline",
		"*Events\n*/2 * 9 * * * ; -1 business second = E\n2026-01-01 ; 2026-02-01 = Another Event": "x.rules:2:1: warning: totalling a century",
	} {
		report := &source.Report{}
		File("x.rules", []byte(text), nil, report)
		if got := report.Diagnostics(); report.Failed() || !slices.ContainsFunc(got, func(d *source.Diagnostic) bool { return strings.HasPrefix(d.Error(), want) }) {
			t.Errorf("%.60q: got %.300v, want %s", text, got, want)
		}
	}
}

func FuzzWork(f *testing.F) {
	for _, seed := range []struct {
		section, line string
	}{
		{"Periods", "md {1-9} sec {1}, wk {2 4} sec {0-29}, day {holiday} = P#"},
		{"Periods", "every 7 minutes since 2026 for 3 minutes = P#"},
		{"Recurrences", "DTSTART:20260101T000000 RRULE:FREQ=MINUTELY;INTERVAL=61;BYMINUTE=#;COUNT=9 = R"},
		{"Recurrences", "0 # * * * during business hours = R"},
		{"Recurrences", "0:0:0:0:#:0:1*FW2*2020-01-01*2020-01-01*2040-01-01 = R"},
		{"Holidays", "0:0:0:#*0:0:0*FW9*2020-01-01 = H#"},
		{"Holidays", "1 Shawwal for # days observed next = H"},
		{"Hours", "last business day of every month = 22:00-0#:00"},
		{"Events", "* # * * * * ; # business days = E"},
	} {
		f.Add(seed.section, seed.line, uint16(1))
	}
	// Repeating a line, with # as its number, reaches costs that mutation alone would not.
	f.Fuzz(func(t *testing.T, section, line string, times uint16) {
		const shortText = 64 << 10
		text := "TZ = America/New_York\n*" + section + "\n" + lines(min(int(times), shortText/(len(line)+8)), line)
		checkWork(t, text)
	})
}
