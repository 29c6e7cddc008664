#include "model/attributes/value.h"

#include "base/text.h"

#include <stdlib.h>

/* Up to here every whole number is exact. */
static const double LARGEST = 9007199254740991.0;

static bool is_whole(double number) {
    return number >= -LARGEST && number <= LARGEST && number == (double)(int64_t)number;
}

/* It is written with a point in every locale. */
static Fault number_value(Arena *arena, double number, Value *result) {
    if (!(number >= -LARGEST && number <= LARGEST))
        return FAULT_OVERFLOW;
    const char *text = is_whole(number) ? Text_format(arena, "%lld", (long long)number)
                                        : Text_format(arena, "%.15g", number);
    *result = (Value){VALUE_NUMBER, number, Text_join(arena, Text_split(arena, text, ','), ".")};
    return FAULT_NONE;
}

Value Value_of_truth(bool truth) {
    return (Value){VALUE_TRUTH, truth, truth ? "true" : "false"};
}

Value Value_of_lexeme(Arena *arena, const char *text) {
    const char *at = text + (*text == '-');
    double digits = 0;
    double scale = 1;
    bool has_point = false;
    for (; Rune_is_digit((Rune)*at) || (*at == '.' && !has_point && Rune_is_digit((Rune)at[1]));
         at++) {
        scale *= has_point ? 10 : 1;
        has_point |= *at == '.';
        digits = *at == '.' ? digits : 10 * digits + (*at - '0');
    }
    Value value = {VALUE_STRING, 0, text};
    if (!*at && at > text + (*text == '-'))
        number_value(arena, (*text == '-' ? -digits : digits) / scale, &value);
    return value;
}

static Fault string_value(const char *text, Value *result) {
    *result = (Value){VALUE_STRING, 0, text};
    return strlen(text) > MEBIBYTE ? FAULT_SIZE : FAULT_NONE;
}

static Fault power(Arena *arena, double base, double exponent, Value *result) {
    if (!is_whole(exponent))
        return FAULT_TYPE;
    if (base == 0 && exponent < 0)
        return FAULT_ZERO;
    double product = 1;
    for (uint64_t rest = (uint64_t)(exponent < 0 ? -exponent : exponent); rest > 0; rest /= 2) {
        product *= rest % 2 == 1 ? base : 1;
        base *= base;
    }
    return number_value(arena, exponent < 0 ? 1 / product : product, result);
}

static Fault calculate(Arena *arena, const char *sign, double a, double b, Value *result) {
    if (*sign == '^')
        return power(arena, a, b, result);
    if (*sign == '/')
        return b == 0 ? FAULT_ZERO : number_value(arena, a / b, result);
    if (*sign == '*')
        return number_value(arena, a * b, result);
    return number_value(arena, *sign == '+' ? a + b : a - b, result);
}

static Fault apply_binary(Arena *arena, const char *sign, Value a, Value b, Value *result) {
    if (Text_equal(sign, "||"))
        return string_value(Text_format(arena, "%s%s", a.text, b.text), result);
    if (Text_equal(sign, "=") || Text_equal(sign, "≠")) {
        *result = Value_of_truth(Text_equal(a.text, b.text) == (*sign == '='));
        return FAULT_NONE;
    }
    bool is_logical = Text_equal(sign, "and") || Text_equal(sign, "or");
    if (a.kind != b.kind || a.kind != (is_logical ? VALUE_TRUTH : VALUE_NUMBER))
        return FAULT_TYPE;
    if (strchr("+-*/^", *sign))
        return calculate(arena, sign, a.number, b.number, result);
    if (is_logical)
        *result = Value_of_truth(a.number + b.number > (*sign == 'a'));
    else if (*sign == '<' || Text_equal(sign, "≥"))
        *result = Value_of_truth((a.number < b.number) == (*sign == '<'));
    else
        *result = Value_of_truth((a.number > b.number) == (*sign == '>'));
    return FAULT_NONE;
}

static Fault extreme(Values operands, bool is_max, Value *result) {
    FOR_EACH (const Value, value, operands) {
        if (value->kind != VALUE_NUMBER)
            return FAULT_TYPE;
        if (value == operands.at || (value->number > result->number) == is_max)
            *result = *value;
    }
    return FAULT_NONE;
}

static Fault call(Arena *arena, const char *name, Values operands, Value *result) {
    if (operands.count > 0 && (Text_equal(name, "max") || Text_equal(name, "min")))
        return extreme(operands, Text_equal(name, "max"), result);
    if (operands.count == 0 && (Text_equal(name, "true") || Text_equal(name, "false"))) {
        *result = Value_of_truth(*name == 't');
        return FAULT_NONE;
    }
    Strings texts = {0};
    FOR_EACH (const Value, value, operands)
        PUSH(arena, texts, value->text);
    if (Text_equal(name, "print"))
        return string_value(Text_join(arena, texts, " "), result);
    return string_value(
        texts.count == 0 ? name : Text_format(arena, "%s(%s)", name, Text_join(arena, texts, ", ")),
        result);
}

Fault Value_apply(Arena *arena, const char *name, bool is_operator, Values operands,
                  Value *result) {
    if (!is_operator || operands.count == 0)
        return call(arena, name, operands, result);
    Value a = operands.at[0];
    if (operands.count == 2)
        return apply_binary(arena, name, a, operands.at[1], result);
    if (a.kind != (*name == '-' ? VALUE_NUMBER : VALUE_TRUTH))
        return FAULT_TYPE;
    *result = Value_of_truth(a.number == 0);
    return *name == '-' ? number_value(arena, -a.number, result) : FAULT_NONE;
}
