package check

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/rulefile"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// This file warns of rules that load within the limit of work, but whose longest
// questions do not. They are not refused: everyday questions about them are quick,
// and a rule file that once loaded must go on loading.

// questionWork is what a trial may project for one question: about a second, with
// room for the years that it does not try.
const questionWork = 80_000_000

// trials share half of what loading may take, and end at the first warning.
type trials struct {
	report *source.Report
	left   int64
}

func newTrials(report *source.Report) *trials {
	return &trials{report, report.Budget().Limit() / 2}
}

func (t *trials) program(p *Program) {
	// The calendar may differ before and after the present, whose tables are left for real questions.
	for _, year := range []int{1500, 2300} {
		if trial, ok := engine.TrialOfDays(p.Calendar.Rules, year); ok {
			t.run(trial, lastPlace(p.Hours, p.Holidays), "working out these holidays and hours for thousands of years",
				"keep fewer lines that recur, or end them with until")
		}
		if trial, ok := engine.TrialOfTimeline(p.Calendar, year); ok {
			t.run(trial, lastPlace(p.Events), "finding where the timeline of these events next changes",
				"write events that follow one another without a gap as one long event")
		}
	}
	engine.EventPeriods(p.Calendar, func(name string, period *engine.Period) {
		if trial, ok := engine.TrialOfDuration(period, recentYear); ok {
			i := slices.IndexFunc(p.Calendar.EventLines, func(line engine.EventLine) bool { return line.Name == name })
			t.run(trial, lastPlace(p.Events[i:i+1]), "totalling a century of these events", "start them less often, or give each a plain length")
		}
	})
	for _, period := range p.Periods {
		t.period(period.Rule, period.Entry.Left)
	}
	for _, r := range p.Recurrences {
		t.recurrence(r)
	}
}

func (t *trials) period(p *engine.Period, at source.Text) {
	if trial, ok := engine.TrialOfDuration(p, recentYear); ok {
		t.run(trial, at, "measuring this period over centuries", "give it fewer sub-periods or events")
	}
}

func (t *trials) recurrence(r *Recurrence) {
	if trial, ok := engine.TrialOfCount(r.Rule, recentYear); ok {
		t.run(trial, r.Lines[len(r.Lines)-1].Entry.Left, "counting this recurrence over centuries",
			"end it with until, or unite fewer lines and steps under one name")
	}
}

// lastPlace returns where the last of the entries stands in the user's file.
func lastPlace(lists ...[]rulefile.Entry) (at source.Text) {
	for _, entry := range slices.Concat(lists...) {
		if !entry.UsedAt.IsZero() {
			at = entry.UsedAt
		} else if !entry.Left.IsZero() {
			at = entry.Left
		}
	}
	return at
}

func (t *trials) run(trial engine.Trial, at source.Text, question, fix string) {
	if t.left > 0 && !t.passes(trial) {
		t.left = 0
		t.report.WarnOfWork(at, question, fix)
	}
}

// passes asks about ever longer stretches, until the latest one's rate of work
// would do for all the years. The first ones pay for what the others remember.
func (t *trials) passes(trial engine.Trial) bool {
	const longest = 256
	budget, year, before := t.report.Budget(), trial.Busiest, t.left
	var unusual int64
	for length := 1; length <= longest; length *= 2 {
		year = min(year, civil.MaxYear+1-length)
		from, to := civil.YearStart(year).At(0).Instant(0), civil.YearStart(year+length).At(0).Instant(0)
		spent, finished := budget.Try(t.left, func() { trial.Ask(from, to) })
		if t.left = max(t.left-spent, 1); !finished {
			return false
		}
		if length == 2 { // all is set up, and little is remembered yet
			unusual = spent * int64(min(trial.Unusual, trial.Years)) / 2
		}
		if before-t.left+unusual+spent*int64(trial.Years)/int64(length) <= questionWork {
			return true
		}
		year += length
	}
	return false
}
