:- module(hornparse_strategy_settings,
          [ checked_settings/4,         % +Name, +Implementation, +Options, -Settings
            check_setting/1,            % +Option
            takes/2                     % +Implementation, ?Key
          ]).
:- use_module(library(apply), [exclude/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).

/** <module> The options of the strategies

| Option                | For                       | Meaning                            |
|-----------------------|---------------------------|------------------------------------|
| `max_steps(Count)`    | all                       | a bound; lifts refusals for loops  |
| `first(Boolean)`      | all but the tabled ones   | stop at the first parse            |
| `search(Order)`       | backtracking              | `depth-first` or `breadth-first`   |
| `direction(Way)`      | top-down, shift-reduce    | `left-to-right` or `right-to-left` |
| `heads(Choice)`       | head-corner               | `named`, `first` or `last`         |
| `agenda(Order)`       | charts                    | see ../deduction/agenda.pl         |
| `islands(List)`       | island                    | words, or their numbers from 1     |
*/

%!  checked_settings(+Name, +Implementation, +Options, -Settings:list) is det.
%
%   Settings are Options without `algorithm` and `start`.
%
%   @error `usage` for one that the algorithm Name does not take.

checked_settings(Name, Implementation, Options, Settings) :-
    exclude(common, Options, Settings),
    forall(member(Setting, Settings),
           ( check_setting(Setting),
             functor(Setting, Key, _),
             (   takes(Implementation, Key)
             ->  true
             ;   raise(usage, setting_not_taken(Name, Key))
             )
           )).

common(Option) :-
    nonvar(Option),
    ( Option = algorithm(_) ; Option = start(_) ),
    !.

%!  check_setting(+Option) is det.
%
%   @error `usage` unless some strategy takes Option.

check_setting(Option) :-
    (   compound(Option),
        compound_name_arguments(Option, Key, [Value])
    ->  true
    ;   raise(usage, bad_value('an option', Option, 'a term Name(Value)'))
    ),
    (   values(Key, Values)
    ->  check_value(Values, Key, Value)
    ;   findall(Known, values(Known, _), Keys),
        raise(usage, unknown(option, Key, Keys))
    ).

values(max_steps, count).
values(first, one_of([true, false])).
values(search, one_of(['depth-first', 'breadth-first'])).
values(direction, one_of(['left-to-right', 'right-to-left'])).
values(heads, one_of([named, first, last])).
values(agenda, one_of([queue, stack, 'best-first', 'shortest-first'])).
values(islands, words).

check_value(count, Key, Value) :-
    (   integer(Value),
        Value > 0
    ->  true
    ;   raise(usage, bad_value(Key, Value, 'a whole number above 0'))
    ).
check_value(one_of(Values), Key, Value) :-
    (   atom(Value),
        memberchk(Value, Values)
    ->  true
    ;   atom_concat(Key, ' option', What),
        raise(usage, unknown(What, Value, Values))
    ).
check_value(words, Key, Value) :-
    (   is_list(Value),
        Value \== [],
        maplist(atomic, Value)
    ->  true
    ;   raise(usage, bad_value(Key, Value, 'a list of words or their numbers'))
    ).

%!  takes(+Implementation, +Key:atom) is semidet.
%
%   The algorithm has an option Key. The book's programs have options only
%   when they are traced, as `traced(Program)`.

takes(strategy(_, Method, _), Key) :-
    once(method_takes(Method, Key)).
takes(traced(Program), Key) :-
    ( Key == max_steps -> true ; Program-Key == shift_reduce-first ).

method_takes(_, max_steps).
method_takes(Method, first) :-
    Method \= native(_, true).
method_takes(search(_), search).
method_takes(search(top_down), direction).
method_takes(search(shift_reduce), direction).
method_takes(search(head_corner), heads).
method_takes(chart(_), agenda).
method_takes(file(_), agenda).
method_takes(chart(island), islands).
method_takes(file(_), islands).
