using System.Globalization;
using Gradeline.Core.Numbers;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Numbers;

public class NumberTests
{
    [Theory]
    [InlineData("0.25", 0.25, 0.01)]
    [InlineData("0,25", 0.25, 0.01)]
    [InlineData("0,250", 0.25, 0.001)]
    [InlineData(".5", 0.5, 0.1)]
    [InlineData("12.", 12, 1)]
    [InlineData("−3,5", -3.5, 0.1)]
    [InlineData("+7", 7, 1)]
    [InlineData("1.234", 1.234, 0.001)]
    [InlineData("1234,567", 1234.567, 0.001)]
    [InlineData("1\u00A0234,5", 1234.5, 0.1)]
    [InlineData("1'234.5", 1234.5, 0.1)]
    [InlineData("1,234.5", 1234.5, 0.1)]
    [InlineData("1.234,5", 1234.5, 0.1)]
    [InlineData("1,234,567", 1234567, 1)]
    [InlineData("1,004E-06", 1.004e-6, 1e-9)]
    [InlineData("1,01·10^-6", 1.01e-6, 1e-8)]
    [InlineData("1.01 × 10⁻⁶", 1.01e-6, 1e-8)]
    [InlineData("1,2*10-6", 1.2e-6, 1e-7)]
    [InlineData("10³", 1000, 1000)]
    [InlineData("１２．５", 12.5, 0.1)]
    [InlineData("3/4", 0.75, 0)]
    [InlineData("5/64", 0.078125, 0)]
    public void A_number_gives_its_value_and_last_digit(string text, double value, double lastDigit)
    {
        TypedValue typed = TypedValue.Parse(text, NumberStyle.Unknown)!;
        Assert.Equal((value, lastDigit, "", false), (typed.Number.Value, typed.Number.LastDigit, typed.Unit, typed.IsAmbiguous));
    }

    [Theory]
    [InlineData("01:00.26", 60.26)]
    [InlineData("1:05,250", 65.25)]
    [InlineData("1:02:03", 3723)]
    public void A_stopwatch_time_is_in_seconds(string text, double seconds)
    {
        TypedValue typed = TypedValue.Parse(text, NumberStyle.Unknown)!;
        Near.Relative(seconds, typed.Number.Value);
        Assert.Equal("s", typed.Unit);
    }

    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("-inf")]
    [InlineData("1e999")]
    [InlineData("1,23,4")]
    [InlineData("05.10.2026")]
    [InlineData("1:75")]
    [InlineData("41/42")]
    [InlineData("5 ± x")]
    [InlineData("5 ± -1")]
    public void What_is_no_number_is_refused(string text) => Assert.Null(TypedValue.Parse(text, NumberStyle.Unknown));

    [Theory]
    [InlineData("49,8 ± 0,6", "", 0.6, "")]
    [InlineData("16±0.1mm", "mm", 0.1, "mm")]
    [InlineData("(16 +/- 0.1) mm", "mm", 0.1, "")]
    [InlineData("1.9 m ± 2 mm", "m", 2, "mm")]
    [InlineData("5 ± 2%", "", 2, "%")]
    public void A_limit_and_the_units_are_told_apart(string text, string unit, double limit, string limitUnit)
    {
        TypedValue typed = TypedValue.Parse(text, NumberStyle.Unknown)!;
        Assert.Equal((unit, limit, limitUnit), (typed.Unit, typed.Limit!.Number.Value, typed.Limit.Unit));
    }

    [Fact]
    public void One_comma_before_three_digits_needs_a_style()
    {
        Assert.True(TypedValue.Parse("1,234", NumberStyle.Unknown)!.IsAmbiguous);
        Assert.Equal(1.234, TypedValue.Parse("1,234", NumberStyle.DecimalComma)!.Number.Value);
        Assert.Equal(1234, TypedValue.Parse("1,234", NumberStyle.DecimalPoint)!.Number.Value);
        Assert.True(TypedValue.Parse("1.234", NumberStyle.From(NumberHabits.DecimalComma))!.IsAmbiguous);
    }

    [Fact]
    public void Whatever_a_locale_writes_is_read_back()
    {
        Random random = new(1);
        foreach (
            (string locale, NumberStyle style) in new[]
            {
                ("en-US", NumberStyle.DecimalPoint),
                ("uk-UA", NumberStyle.DecimalComma),
                ("de-DE", NumberStyle.DecimalComma),
            })
        {
            for (int i = 0; i < 1000; i++)
            {
                int decimals = random.Next(5);
                double value = Math.Round((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(8)), decimals);
                string text = value.ToString((i % 2 == 0 ? "N" : "F") + decimals, CultureInfo.GetCultureInfo(locale));
                Near.Relative(value, TypedValue.Parse(text, style)!.Number.Value);
            }
        }
    }

    [Fact]
    public void Searches_find_the_least_and_the_first_across_a_jump()
    {
        Near.Relative(7, Search.Minimum(x => x < 5 ? 1 + Math.Abs(x - 2) : Math.Abs(x - 7), 0, 10), 1e-6);
        Near.Relative(Math.Sqrt(2), Search.First(x => x * x > 2, 0, 10)!.Value, 1e-9);
        Assert.Null(Search.First(x => x > 20, 0, 10));
    }
}
