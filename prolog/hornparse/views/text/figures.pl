:- module(hornparse_figures,
          [ probability_text/2,         % +LogProbability, -Text
            probability_text/3,         % +LogProbability, +Digits, -Text
            log_probability_value/2,    % +LogProbability, -Probability
            grouped_digits/2,           % +Integer, -Text
            counted_text/3              % +Count, +Noun, -Text
          ]).

/** <module> Counts and probabilities as people read them */

%!  probability_text(+LogProbability:float, -Text:string) is det.
%!  probability_text(+LogProbability:float, +Digits:integer, -Text:string) is det.
%
%   Text has the probability to Digits, by default six, even where it is too
%   small for a float.

probability_text(Log, Text) :-
    probability_text(Log, 6, Text).

probability_text(Log, Digits, Text) :-
    (   ( Log > -700 ; Log =:= -inf )
    ->  log_probability_value(Log, Probability),
        format(string(Text), '~*g', [Digits, Probability])
    ;   Power is Log / log(10),
        Exponent is floor(Power),
        Mantissa is 10.0 ** (Power - Exponent),
        format(string(Text), '~*ge~d', [Digits, Mantissa, Exponent])
    ).

%!  log_probability_value(+LogProbability:float, -Probability:float) is det.
%
%   Probability is 0.0 where it is too small for a float.

log_probability_value(Log, Probability) :-
    ( Log < -745 -> Probability = 0.0 ; Probability is exp(Log) ).

%!  grouped_digits(+Integer, -Text:string) is det.
%
%   Text is as in "12,345", whatever the locale.

grouped_digits(Integer, Text) :-
    format(string(Spaced), '~I', [Integer]),
    split_string(Spaced, "_", "", Groups),
    atomic_list_concat(Groups, ',', Atom),
    atom_string(Atom, Text).

%!  counted_text(+Count, +Noun, -Text:string) is semidet.
%
%   Text is as in "1 tree", "2,000 trees" or "infinitely many trees". Fails
%   unless Count is an integer, `inf` or more(Integer).

counted_text(Count, Noun, Text) :-
    (   Count == inf
    ->  format(string(Text), 'infinitely many ~ws', [Noun])
    ;   subsumes_term(more(_), Count)
    ->  Count = more(Least),
        format(string(Text), 'more than ~d ~ws', [Least, Noun])
    ;   Count == 1
    ->  format(string(Text), '1 ~w', [Noun])
    ;   integer(Count),
        atom_length(Count, Digits),
        (   Digits > 30
        ->  Power is Digits - 1,
            format(string(Text), 'at least 10^~d ~ws', [Power, Noun])
        ;   grouped_digits(Count, Number),
            format(string(Text), '~w ~ws', [Number, Noun])
        )
    ).
