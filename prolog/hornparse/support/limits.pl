:- module(hornparse_limits,
          [ current_limit/2,            % ?Name, ?Value
            set_limit/2,                % +Name, +Value
            within_limit/2,             % +Name, +Amount
            within_limit/3,             % +Name, +Amount, +Place
            memory_error/2              % +Error0, -Error
          ]).
:- use_module(errors, [raise/2, raise/3]).

/** <module> Limits on the size of input and work

| Name              | Counts                                            |
|-------------------|---------------------------------------------------|
| `sentence_length` | words in a sentence                               |
| `nesting`         | levels of brackets in a tree or category as read  |
| `file_size`       | megabytes of a file that is read whole, unpacked  |
| `category_depth`  | rules in a row that build over the same words     |
| `variants`        | different categories that end at one word         |
| `memory`          | megabytes of Prolog stack in the calling thread   |
*/

:- dynamic chosen/2.

default(sentence_length, 20_000).
default(nesting, 20_000).
default(file_size, 500).
default(category_depth, 100).
default(variants, 100_000).

%!  current_limit(?Name, ?Value:integer) is nondet.
%
%   The limit Name stands at Value. Semidet if Name is given.

current_limit(Name, Value) :-
    default(Name, Default),
    (   chosen(Name, Chosen)
    ->  Value = Chosen
    ;   Value = Default
    ).
current_limit(memory, Megabytes) :-
    current_prolog_flag(stack_limit, Bytes),
    Megabytes is Bytes >> 20.

%!  set_limit(+Name, +Value:positive_integer) is det.
%
%   Raise or lower a limit.

set_limit(Name, Value) :-
    (   \+ ( atom(Name), current_limit(Name, _) )
    ->  findall(Known, current_limit(Known, _), Names),
        raise(usage, unknown(limit, Name, Names))
    ;   \+ ( integer(Value), Value > 0 )
    ->  raise(usage, bad_value(Name, Value, 'a whole number above 0'))
    ;   Name == memory,
        Value < 32
    ->  raise(usage, bad_value(memory, Value, 'at least 32 (megabytes)'))
    ;   Name == memory
    ->  Bytes is Value << 20,
        set_prolog_flag(stack_limit, Bytes)
    ;   retractall(chosen(Name, _)),
        assertz(chosen(Name, Value))
    ).

%!  within_limit(+Name, +Amount:number) is det.
%!  within_limit(+Name, +Amount:number, +Place) is det.
%
%   Raise a `limit` error if Amount is over the limit Name.

within_limit(Name, Amount) :-
    within_limit(Name, Amount, nowhere).

within_limit(Name, Amount, Place) :-
    once(current_limit(Name, Limit)),
    (   Amount =< Limit
    ->  true
    ;   raise(limit, over_limit(Name, Limit), Place)
    ).

%!  memory_error(+Error0, -Error) is semidet.
%
%   Error0 is Prolog's own error for running out of memory, and Error says the
%   same as a `limit` error of ours.

memory_error(Error0, error(hornparse(limit, over_limit(memory, Megabytes)), nowhere)) :-
    subsumes_term(error(resource_error(_), _), Error0),
    once(current_limit(memory, Megabytes)).
