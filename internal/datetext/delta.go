package datetext

import (
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/deltatext"
	"github.com/periodgen/periodgen/internal/words"
)

// ReadDelta reads a delta in any notation of package deltatext. It normalizes
// only one that has fractions. Any error is an *Error.
func ReadDelta(text string, o *Options) (calendar.Delta, error) {
	var delta writtenDelta
	read := func(text string) (err *Error) {
		delta, err = o.readDelta(text, deltatext.Options{})
		return err
	}
	err := checkLength(text, MaxLength)
	if err == nil {
		err = retryPlain(text, read(text), read)
	}
	if err != nil {
		if r := new(Parsed); o.read(text, r) == nil && r.Form == MonthDay {
			err = whole(text).errorf("this is a date, not an amount of time").fix("write one such as 3 days")
		}
		return calendar.Delta{}, err.in(text)
	}
	if err := o.raise(text, delta.doubt); err != nil {
		return calendar.Delta{}, err
	}
	return delta.Delta, nil
}

// ParseDelta is ReadDelta with the result normalized, as the dialect does it.
func ParseDelta(text string, o *Options) (calendar.Delta, error) {
	delta, err := ReadDelta(text, o)
	if err != nil {
		return delta, err
	}
	precision := delta.Precision()
	if o.Dialect5 && !delta.Business { // version 5 always makes days of 24 hours
		precision = max(precision, calendar.Semi)
	}
	if delta, err = delta.Convert(precision, o.Calendar); err != nil {
		return delta, whole(text).errorf("%v", err).in(text)
	}
	return delta, nil
}

func deltaField(d *calendar.Delta, u words.Unit) *int {
	return [...]*int{&d.Years, &d.Months, &d.Weeks, &d.Days, &d.Hours, &d.Minutes, &d.Seconds}[u]
}

// A writtenDelta is a delta, and what its spelling adds to that.
type writtenDelta struct {
	calendar.Delta
	isStandard bool // Go's or ISO 8601's
	doubt      *Error
}

func deltaError(e *deltatext.Error) *Error {
	if e == nil {
		return nil
	}
	return &Error{Offset: e.Start, Length: e.End - e.Start, Cause: e.Cause, Fix: e.Fix}
}

// tryDelta reads the delta in a date, where it may be something else.
func (o *Options) tryDelta(text string) (writtenDelta, bool) {
	d, err := o.readDelta(text, deltatext.Options{Purpose: deltatext.ForDate, IsTrial: true})
	return d, err == nil
}

func (o *Options) readDelta(text string, how deltatext.Options) (d writtenDelta, err *Error) {
	how.Language, how.Dialect5, how.IsTrial = o.Language, o.Dialect5, how.IsTrial || o.NoSuggestions
	written, fault := deltatext.Read(text, how)
	if fault != nil {
		return d, deltaError(fault)
	}
	if written.IsStandard {
		written.CarryFractions()
	}
	d.Business, d.isStandard, d.doubt = written.Business, written.IsStandard, deltaError(written.Doubt)
	amounts := written.Amounts[:words.Seconds+1]
	for unit, a := range amounts {
		if int64(int(a.Whole)) != a.Whole {
			return d, spanOf(a.Start, a.End).errorf("this number is too large for this platform").fix("use a larger unit")
		}
		*deltaField(&d.Delta, words.Unit(unit)) = int(a.Signed())
	}
	if slices.ContainsFunc(amounts, deltatext.Amount.HasFraction) {
		var ok bool
		if d.Delta, ok = estimate(amounts, d.Business, o.Calendar); !ok {
			return d, whole(text).errorf("the delta is too large").fix("keep it under a million years")
		}
	}
	return d, nil
}

// exactSum adds up amounts, one for each unit, by the units' lengths.
func exactSum(amounts []deltatext.Amount, length func(words.Unit) *big.Rat) *big.Rat {
	total := new(big.Rat)
	for unit, a := range amounts {
		if a.IsZero() {
			continue
		}
		value, _ := new(big.Rat).SetString(strconv.FormatInt(a.Whole, 10) + "." + a.Fraction + "0")
		if a.Negative {
			value.Neg(value)
		}
		total.Add(total, value.Mul(value, length(words.Unit(unit))))
	}
	return total
}

// estimate adds up fields that have fractions by the average length of each
// unit, and shares the total out again. It is exact: 1.1 hours is 66 minutes.
func estimate(amounts []deltatext.Amount, business bool, cal *calendar.Calendar) (calendar.Delta, bool) {
	length := func(unit words.Unit) *big.Rat {
		const parts = 1600 // every unit is a whole number of these parts of a second
		one := calendar.Delta{Business: business}
		*deltaField(&one, unit) = 1
		return big.NewRat(int64(math.Round(one.Length(cal)*parts)), parts)
	}
	total := exactSum(amounts, length)
	delta := calendar.Delta{Business: business}
	for _, unit := range []words.Unit{words.Months, words.Seconds} {
		count := new(big.Rat).Quo(total, length(unit))
		n := new(big.Int).Quo(count.Num(), count.Denom())
		if n.BitLen() > 31 {
			return calendar.Delta{}, false
		}
		*deltaField(&delta, unit) = int(n.Int64())
		total.Sub(total, count.Mul(count.SetInt(n), length(unit)))
	}
	delta, err := delta.Convert(calendar.Estimated, cal)
	return delta, err == nil
}
