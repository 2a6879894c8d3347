:- module(hornparse_dependency_trace_tables,
          [ dependency_trace_text/3     % +Trace, +Comments, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, nth1/3]).
:- use_module('../../text/columns', [table_text/3, visible_text/2]).
:- use_module('../../strategies/tracing/trace', [trace_part/2]).
:- use_module('../../strategies/tracing/step_words', [joined/3]).
:- use_module('../../dependency/rules/commentary', [word_name/3]).

/** <module> A dependency parser's trace as the tables of a textbook */

%!  dependency_trace_text(+Trace, +Comments:boolean, -Text:string) is det.
%
%   Text is what print_trace/1 prints. With Comments, a line follows
%   for each step, with its comment and the place of its clause.

dependency_trace_text(Trace, Comments, Text) :-
    maplist(trace_part(Trace),
            [algorithm(Algorithm), words(Words), count(Count), steps(Steps), clauses(Clauses)]),
    (   Algorithm == constraints
    ->  findall(Part, constraint_part(Steps, Words, Part), Tables)
    ;   transition_table(Steps, Words, Table),
        Tables = [Table]
    ),
    findall(Line, ( Comments == true, comment_line(Steps, Clauses, Line) ), Lines),
    outcome(Algorithm, Count, Steps, Outcome),
    (   Lines == []
    ->  Ending = [Outcome]
    ;   joined(Lines, '\n', Commentary),
        Ending = [Commentary, Outcome]
    ),
    append(Tables, Ending, Paragraphs),
    joined(Paragraphs, '\n\n', Text).

transition_table(Steps, Words, Text) :-
    findall([Number, From, Action, Stack, Buffer, Arc],
            ( member(step(Number, Action, _, State, _, _), Steps),
              State = transition(Stacked, Waiting, Arcs, Parent),
              ( Parent =:= Number - 1 -> From = '' ; From = Parent ),
              words_text(Stacked, Words, Stack),
              first_words(Waiting, Words, Buffer),
              (   memberchk(Action, ['left arc', 'right arc', root])
              ->  last(Arcs, New),
                  arc_text(Words, New, Arc)
              ;   Arc = ''
              )
            ),
            Rows),
    Rest = [left(action), left(stack), left(buffer), left(arc)],
    (   member([_, Back|_], Rows),
        Back \== ''
    ->  table_text([right(step), right(from)|Rest], Rows, Text)
    ;   findall([Number|Cells], member([Number, _|Cells], Rows), Narrow),
        table_text([right(step)|Rest], Narrow, Text)
    ).

first_words(Ids, Words, Text) :-
    (   length(First, 6),
        append(First, [_, _|_], Ids)
    ->  words_text(First, Words, Start),
        string_concat(Start, " …", Text)
    ;   words_text(Ids, Words, Text)
    ).

words_text(Ids, Words, Text) :-
    findall(Word, ( member(Id, Ids), nth1(Id, Words, Word) ), Forms),
    joined(Forms, ' ', Text).

arc_text(Words, d(Head, Id, Function), Text) :-
    maplist(word_name(Words), [Head, Id], [Governor, Dependent]),
    format(string(Text), "~w(~w, ~w)", [Function, Governor, Dependent]).

constraint_part(Steps, Words, Text) :-
    last_table(generate, Steps, Arcs),
    candidate_table('candidates before', Words, Arcs, Text).
constraint_part(Steps, Words, Text) :-
    findall([Number, Word, Candidate, Name],
            ( member(step(Number, remove, Name, candidates(_, Removed, _), _, _), Steps),
              (   Removed == []
              ->  Word-Candidate = ''-everything
              ;   member(d(Head, Id, Function), Removed),
                  numbered_word(Words, Id, Word),
                  candidate_text(Head-Function, Candidate)
              )
            ),
            Rows),
    Rows \== [],
    table_text([right(step), left(word), left(removed), left('by the constraint')], Rows, Text).
constraint_part(Steps, Words, Text) :-
    last_table(remove, Steps, Arcs),
    candidate_table('candidates after', Words, Arcs, Text).
constraint_part(Steps, _, Text) :-
    findall([Number, Graph],
            ( member(step(Number, solution, _, candidates(_, _, Arcs), _, _), Steps),
              findall(Head-Function, member(d(Head, _, Function), Arcs), Pairs),
              pairs_text(Pairs, Graph)
            ),
            Rows),
    Rows \== [],
    table_text([right(step), left(graph)], Rows, Text).

last_table(Action, Steps, Arcs) :-
    findall(Number, member(step(Number, Action, _, _, _, _), Steps), Numbers),
    last(Numbers, Last),
    nth1(Last, Steps, step(_, _, _, candidates(Arcs, _, _), _, _)).

candidate_table(Title, Words, Arcs, Text) :-
    findall([Word, Candidates],
            ( numbered_word(Words, Id, Word),
              findall(Head-Function, member(d(Head, Id, Function), Arcs), Pairs),
              pairs_text(Pairs, Candidates)
            ),
            Rows),
    table_text([left(word), left(Title)], Rows, Text).

numbered_word(Words, Id, Text) :-
    nth1(Id, Words, Word),
    format(string(Text), "~d ~w", [Id, Word]).

pairs_text(Pairs, Text) :-
    maplist(candidate_text, Pairs, Texts),
    joined(Texts, ' ', Text).

candidate_text(Head-Function, Text) :-
    format(string(Text), "(~d, ~w)", [Head, Function]).

comment_line(Steps, Clauses, Line) :-
    member(step(Number, _, _, _, Comment, Place), Steps),
    nth1(Place, Clauses, clause(Path, First, _, _)),
    file_base_name(Path, File),
    format(string(Plain), "~d. ~w (~w:~d)", [Number, Comment, File, First]),
    visible_text(Plain, Line).

outcome(Algorithm, Count, Steps, Text) :-
    length(Steps, Taken),
    (   Count == unknown
    ->  format(string(Text), "stopped after ~D steps", [Taken])
    ;   Algorithm-Count == oracle-0
    ->  Text = "the transitions cannot build this graph: it is not a projective tree"
    ;   ( Count =:= 1 -> Noun = graph ; Noun = graphs ),
        format(string(Text), "~D complete ~w in ~D steps", [Count, Noun, Taken])
    ).
