package datetext

import (
	"strings"

	"github.com/periodgen/periodgen/internal/civil"
)

// A doubt is about text that has a reading, though its writer may well have
// meant another. Strict refuses such text, and otherwise Warn hears of it.

// raise deals with a doubt, which may be nil, about plain(text).
func (o *Options) raise(text string, doubt *Error) error {
	if doubt == nil {
		return nil
	}
	if err := doubt.inOriginal(text); o.Strict {
		return err
	}
	if o.Warn != nil {
		o.Warn(doubt)
	}
	return nil
}

// question raises any doubt about r, which was read from text.
func (o *Options) question(text string, r *Parsed) error {
	if !o.Strict && o.Warn == nil {
		return nil
	}
	doubt := r.doubt
	if doubt == nil {
		doubt = doubtNumber(plain(text), r)
	}
	if doubt == nil {
		doubt = doubtHour(plain(text), r)
	}
	r.IsDoubted = doubt != nil
	return o.raise(text, doubt)
}

// doubtNumber is about a number alone that is an ISO 8601 date only by chance.
func doubtNumber(text string, r *Parsed) *Error {
	const serialDigits, unixDigits = 5, 10
	start := skipSpaces(text, 0)
	number := spanOf(start, start+digitsAt(text, start))
	end := int(number.end)
	if byteAt(text, end) == '.' {
		end += 1 + digitsAt(text, end+1)
	}
	if !atEnd(text, end) || r.date == 0 {
		return nil
	}
	switch digits := number.of(text); len(digits) {
	case serialDigits:
		// Spreadsheets count from here, for dates after February 1900.
		serial := civil.DayOf(1899, 12, 30) + civil.Day(valueOf(digits))
		return number.errorf("%s means %v in ISO 8601, but may be a spreadsheet's serial for %v", digits, r.date, serial).
			fix("write the date as YYYY-MM-DD")
	case unixDigits:
		return number.errorf("%s means %v in ISO 8601, but may be a Unix time", digits, r.date.At(r.Clock)).
			fix("write @%s for seconds since 1970, or the date as YYYY-MM-DD HH:MM", text[start:end])
	}
	return nil
}

// doubtHour is about 09.45, which is a fraction of an hour and not a quarter to ten.
func doubtHour(text string, r *Parsed) *Error {
	if !r.HasTime || int(r.clockSpan.end) > len(text) {
		return nil
	}
	written := r.clockSpan.of(text)
	hour, rest, _ := strings.Cut(written, ".")
	minute, ok := pairAt(rest, 0)
	if _, read, _ := r.Clock.Split(); !ok || len(hour) > 2 || digitsAt(rest, 0) != 2 || minute > 59 || read == minute {
		return nil
	}
	return r.clockSpan.errorf("%s is a fraction of an hour, and means %v", written, r.Clock).fix("write %s:%s for hours and minutes", hour, rest[:2])
}
