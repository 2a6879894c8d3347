:- module(hornparse_dependency_commentary,
          [ event_commentary/5,         % +What, +State, +Algorithm, +Forms, -Told
            word_name/3                 % +Forms, +Position, -Name
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, nth1/4, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../strategies/tracing/step_words', [joined/3, shown_places/2]).
:- use_module(drules, [drule_text/2, word_position/2]).

/** <module> What a step of a dependency parser did, why, and by which clause

wording/5 has a sentence for each kind of step, with the _parts_ that fill its
gaps: words, arcs, rules and lists of them. part_text/3 spells a part.
*/

%!  event_commentary(+What, +State, +Algorithm, +Forms:list, -Told) is det.
%
%   Told is told(Action, Rule, Comment, Fired) for the step What, which led to
%   State in a sentence of the words Forms. Fired is as cited_clauses/5 takes it.

event_commentary(What, State, Algorithm, Forms,
                 told(Action, Rule, Comment, fired(matching(Pattern), Places, Show))) :-
    once(wording(What, State, Algorithm, Format, Parts)),
    maplist(part_text(Forms), Parts, Texts),
    format(string(Comment), Format, Texts),
    functor(What, Name, _),
    atomic_list_concat(Pieces, '_', Name),
    atomic_list_concat(Pieces, ' ', Action),
    findall(Used, rule_used(What, Used), Repeated),
    list_to_set(Repeated, Rules),
    findall(Text, member(Text-_, Rules), RuleTexts),
    joined(RuleTexts, '; ', Rule),
    findall(Place, ( member(_-At, Rules), shown_places(At, [Place]) ), Places),
    once(fired(What, Head)),
    clause_pattern(Head, Pattern),
    Show = hornparse_dependency_commentary:shown_values(Head, State, Forms).

wording(left_arc(Top, Next, Function, Rule), _, _,
        "The next word ~w becomes the head of ~w as ~w, ~w, and the dependent leaves the stack.",
        [Next, Top, Function, by(Rule)]).
wording(right_arc(Top, Next, Function, Rule), _, _,
        "The top ~w becomes the head of ~w as ~w, ~w, and the dependent goes on the stack.",
        [Top, Next, Function, by(Rule)]).
wording(reduce(Top), _, student, "~w has its head, so it can be popped.", [Top]).
wording(shift(Next), _, student, "The next word, ~w, moves onto the stack.", [Next]).
wording(reduce(Top), transition(_, [Next|_], _, _), Algorithm, Format, [Top, at(Next)]) :-
    reduce_wording(Algorithm, Format).
wording(shift(Next), transition([_], _, _, _), _,
        "The stack is empty, so ~w is shifted.", [Next]).
wording(shift(Next), transition(Stack, _, Arcs, _), Algorithm, Format, [Next, at(Top)]) :-
    append(_, [Top, _], Stack),
    ( memberchk(d(_, Top, _), Arcs) -> Headed = true ; Headed = false ),
    shift_wording(Algorithm, Headed, Format).
wording(root(Root, _, Rule), transition(Stack, _, Arcs, _), _, Format,
        [Root, by(Rule)|More]) :-
    (   headless(Stack, Arcs, [Other|Others])
    ->  Format = "No word is left: ~w becomes the root, ~w, but no head was found for ~w.",
        More = [all([Other|Others])]
    ;   Format = "No word is left, and only ~w has no head: it is the root, ~w.",
        More = []
    ).
wording(stop, transition([], _, _, _), _, "The sentence has no words.", []).
wording(stop, transition(Stack, _, Arcs, _), 'nivre-exhaustive',
        "No word is left, and ~w cannot be the one root: this is a dead end.", [all(Headless)]) :-
    headless(Stack, Arcs, Headless).
wording(stop, transition(Stack, _, Arcs, _), _,
        "No word is left, and neither a head nor a link to the root was found for ~w.",
        [all(Headless)]) :-
    headless(Stack, Arcs, Headless).
wording(generate(Word, []), _, _, "No rule offers ~w a head, so there is no graph.", [Word]).
wording(generate(Word, Candidates), _, _, "The rules let ~w be ~w.", [Word, roles(Roles)]) :-
    findall(Head-Function, member(candidate(Head, Function, _), Candidates), Roles).
wording(remove(constraint(Name, _, _, _), _), candidates(_, [], _), _,
        "No candidate can meet \"~w\", so there is no graph.", [Name]).
wording(remove(constraint(Name, _, _, _), Restriction), candidates(_, Removed, _), _, Format,
        [Name, arcs(Removed)|More]) :-
    (   Restriction = never(Positions, _),
        exclude(dependent_in(Removed), Positions, [Other|Others])
    ->  Format = "\"~w\" removes ~w, which fits nothing that is left for ~w.",
        More = [all([Other|Others])]
    ;   Format = "\"~w\" removes ~w.",
        More = []
    ).
wording(solution, candidates(_, _, Arcs), _,
        "This choice of one candidate for each word is a tree that meets all constraints: ~w.",
        [arcs(Arcs)]).

reduce_wording(nivre, "~w has its head and no rule links it with ~w, so it is popped.").
reduce_wording('nivre-shift-reduce',
               "~w has its head and cannot be a transitive head of ~w, so it is popped.").
reduce_wording('nivre-exhaustive',
               "~w has its head, so it can be popped to let a word below it link with ~w.").
reduce_wording(oracle,
               "~w has its head, and the gold tree links ~w with a word below it, so it is popped.").

shift_wording(oracle, _,
              "~w is shifted: the gold tree has no arc that can now join it to ~w or a word below.").
shift_wording('nivre-exhaustive', _, "~w is shifted, the last thing to try with ~w on top.").
shift_wording('nivre-shift-reduce', true,
              "~w is shifted, since the top ~w can be a transitive head of it.").
shift_wording(_, false,
              "~w is shifted: no rule links it with the top ~w, which still waits for a head.").

headless(Stack, Arcs, Positions) :-
    exclude(dependent_in(Arcs), Stack, Positions).

dependent_in(Arcs, Id) :-
    memberchk(d(_, Id, _), Arcs).

part_text(Forms, Part, Text) :-
    (   ( Part = w(Id, _, _) ; Part = at(Id) )
    ->  word_name(Forms, Id, Name),
        format(string(Text), "'~w'", [Name])
    ;   Part = by(Rule)
    ->  (   Rule == none
        ->  Text = "as in the gold tree"
        ;   Rule = _-nowhere
        ->  Text = "which any word may be"
        ;   written(Rule, Written),
            string_concat("by ", Written, Text)
        )
    ;   Part = all(Ids)
    ->  findall(at(Id), member(Id, Ids), Items),
        enumerated(Items, Forms, " and ", Text)
    ;   Part = roles(Roles)
    ->  enumerated(Roles, Forms, " or ", Text)
    ;   Part = arcs(Arcs)
    ->  enumerated(Arcs, Forms, " and ", Text)
    ;   Part = d(Head, Id, Function)
    ->  maplist(part_text(Forms), [at(Id), Head-Function], Texts),
        format(string(Text), "~w as ~w", Texts)
    ;   Part = 0-_
    ->  Text = "the root"
    ;   Part = Head-Function
    ->  part_text(Forms, at(Head), Governor),
        format(string(Text), "~w of ~w", [Function, Governor])
    ;   Text = Part
    ).

enumerated(Items, Forms, Conjunction, Text) :-
    maplist(part_text(Forms), Items, Texts),
    (   append([First|Others], [Last], Texts)
    ->  atomic_list_concat([First|Others], ', ', Most),
        atomic_list_concat([Most, Conjunction, Last], Text)
    ;   atomic_list_concat(Texts, Text)
    ).

%!  word_name(+Forms:list, +Position:integer, -Name:atom) is det.
%
%   Name is the word at Position, with that number if the word occurs twice.

word_name(Forms, Id, Name) :-
    (   Id > 0,
        nth1(Id, Forms, Form, Others)
    ->  (   memberchk(Form, Others)
        ->  format(atom(Name), '~w(~d)', [Form, Id])
        ;   Name = Form
        )
    ;   Name = root
    ).

%   Text-Place for each rule or constraint that the step has used.

rule_used(What, Text-Place) :-
    (   What = remove(constraint(Name, _, _, Place), _)
    ->  atom_string(Name, Text)
    ;   (   memberchk(What, [left_arc(_, _, _, Rule), right_arc(_, _, _, Rule), root(_, _, Rule)])
        ;   What = generate(_, Candidates),
            member(candidate(_, _, Rule), Candidates)
        ),
        Rule = _-Place,
        written(Rule, Text)
    ).

written(Rule-Place, Text) :-
    Place \== nowhere,
    drule_text(Rule, Text).

%   The head of the clause that has taken a step, with what is known of it.

fired(stop, hornparse_arc_eager:finish(_, _, _, _, _, _)).
fired(root(Root, Function, Rule),
      hornparse_arc_eager:root(_, _, _, _, root(Root, Function, Rule), _)).
fired(generate(Word, _), hornparse_licensing:word_candidates(_, _, Word, _)).
fired(remove(_, Restriction), hornparse_dependency_constraints:post(_, _, Restriction)).
fired(solution, hornparse_dependency_constraints:solution(_, _, _, _, _)).
fired(Action, hornparse_arc_eager:transition(Action, _, _, _)).

%   Pattern has only the names of the arguments, which choose the clause.

clause_pattern(Module:Head, Module:Pattern) :-
    Head =.. [Name|Arguments],
    maplist(general, Arguments, Generals),
    Pattern =.. [Name|Generals].

general(Term, General) :-
    (   var(Term)
    ->  true
    ;   functor(Term, Name, Arity),
        functor(General, Name, Arity)
    ).

:- public shown_values/6.

shown_values(_:Head, State, Forms, Clause, Names, Texts) :-
    (   Head = transition(_, _, _, state(Stack, Buffer, _))
    ->  State = transition(Upward, Waiting, _, _),
        reverse(Upward, Downward),
        maplist(maplist(word_position), [Stack, Buffer], [Downward, Waiting])
    ;   true
    ),
    ( Clause = (Head :- _) -> true ; Clause = Head ),
    findall(Label-Text,
            ( member(Name=Value, Names),
              nonvar(Value),
              atom_string(Name, Label),
              value_text(Forms, Value, Text)
            ),
            Texts).

value_text(Forms, Value, Text) :-
    (   Value = w(_, _, _)
    ->  part_text(Forms, Value, Text)
    ;   Value = [w(_, _, _)|_]
    ->  findall(Own, limit(5, ( member(Word, Value), part_text(Forms, Word, Own) )), Texts),
        joined(Texts, ', ', Inner),
        ( length(Texts, Count), length(Value, Count) -> End = "]" ; End = ", ...]" ),
        atomics_to_string(["[", Inner, End], Text)
    ;   Value = drule(_, _, _, _)-_
    ->  written(Value, Text)
    ;   Value \== none,
        format(string(Text), "~W", [Value, [max_depth(8), spacing(next_argument)]])
    ).
