package source

import "github.com/periodgen/periodgen/internal/work"

// MaxWork is what 64 KB of text may take: about 0.6 s, or 120 MB.
const MaxWork = 60_000_000

// workFor lets longer text take more in proportion, up to a point.
func workFor(bytes int) int64 {
	const shortText, mostTimes = 64 << 10, 32
	return MaxWork * int64(min(max(bytes, shortText), mostTimes*shortText)) / shortText
}

// Budget returns the one budget that every stage charges while it adds to r.
func (r *Report) Budget() *work.Budget {
	if r.budget == nil {
		r.budget = &work.Budget{}
	}
	return r.budget
}

// WorkOn says which text the work from now on is for.
func (r *Report) WorkOn(t Text) { r.working = t }

// Bounded calls load, which reads so many bytes of text from start on. If that
// takes too much work, it stops load and adds an error.
func (r *Report) Bounded(start Text, bytes int, load func()) {
	r.WorkOn(start)
	if !r.Budget().Run(workFor(bytes), load) {
		r.Add(r.working.Errorf("the rules up to here take more than the limit of work, which is about a second for each 64 KB of text").
			Help("simplify this line or those like it, or split the file"))
	}
}

// WarnOfWork warns that a question may take too much work. It does so even past
// the limit on the number of warnings, so that none can hide it.
func (r *Report) WarnOfWork(at Text, question, fix string) {
	d := at.Errorf("%s may take more than the limit of work, which is about a second", question).Help("%s", fix)
	d.Severity, r.list = Warning, append(r.list, d)
}

// Counted returns files whose bytes add to those already read, and so to the
// work that r's budget allows.
func (r *Report) Counted(files Files, bytes int) Files {
	if files == nil {
		return nil
	}
	return &counted{files, r.Budget(), bytes}
}

type counted struct {
	Files
	budget *work.Budget
	bytes  int
}

func (c *counted) Read(name string) ([]byte, error) {
	data, err := c.Files.Read(name)
	c.bytes += len(data)
	c.budget.Raise(workFor(c.bytes))
	return data, err
}
