:- module(hornparse_spelling,
          [ near_spellings/3            % +Word, +Candidates, -Near
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [limit/2]).

/** <module> What a misspelt name may have meant */

%!  near_spellings(+Word:atom, +Candidates:list, -Near:list) is det.
%
%   Near has up to three Candidates, those closest to Word. Case is free, and
%   adding, dropping, changing or swapping letters is an edit. A short word
%   may be one edit away and a longer one two, but never wholly different.

near_spellings(Word, Candidates, Near) :-
    letters(Word, Letters),
    length(Letters, Length),
    (   Length =< 4
    ->  Most is min(1, Length - 1)
    ;   Most = 2
    ),
    findall(Distance-Candidate,
            ( member(Candidate, Candidates),
              atom(Candidate),
              Candidate \== Word,
              atom_length(Candidate, Other),
              abs(Other - Length) =< Most,
              letters(Candidate, OtherLetters),
              once(( between(0, Most, Distance),
                     within(Letters, OtherLetters, Distance)
                   ))
            ),
            Pairs),
    sort(Pairs, Sorted),
    findall(Candidate,
            limit(3, ( Sorted = [Least-_|_], member(Least-Candidate, Sorted) )),
            Near).

letters(Word, Letters) :-
    string_lower(Word, Lower),
    string_codes(Lower, Letters).

%   At most Edits edits turn Letters into Others.

within(Letters, Others, Edits) :-
    (   Letters = [Same|Letters1],
        Others = [Same|Others1]
    ->  within(Letters1, Others1, Edits)
    ;   Letters-Others == []-[]
    ->  true
    ;   Edits > 0,
        Edits1 is Edits - 1,
        edit(Letters, Others, Letters1, Others1),
        within(Letters1, Others1, Edits1)
    ).

edit([_|As], [_|Bs], As, Bs).
edit([_|As], Bs, As, Bs).
edit(As, [_|Bs], As, Bs).
edit([A, B|As], [B, A|Bs], As, Bs).
