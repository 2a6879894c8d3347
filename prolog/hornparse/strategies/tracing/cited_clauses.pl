:- module(hornparse_trace_sources,
          [ cited_clauses/5             % +Program, +Steps0, -Steps, -Clauses, -Details
          ]).
:- use_module(library(apply), [foldl/5, maplist/3, maplist/4, maplist/5]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, list_to_set/2, nth1/3]).
:- use_module(library(varnumbers), [varnumbers/2]).
:- use_module('../../text/reading', [read_lines/2]).
:- use_module(step_words, [joined/3]).
:- autoload('../native/listing', [program_listing/4]).

/** <module> The Prolog clause behind each step, from its source file

A trace shows the very text that ran, so the clauses are read from their files.
Whoever words a step ends it in `fired(Source, Places, Show)`. Source is one of

  - `line(File, Line)`: the clause that begins there
  - `nth(Module:Name/Arity, Nth)`: that clause of a predicate
  - `matching(Module:Head)`: the first clause with such a head
  - `rule(Id)`: the clause for a rule, in the program made from the grammar

Places say where the step's grammar rule stands. call(Show, Clause, Names, Values)
is given a fresh copy of the clause as read, with a term Name=Variable for each
of its variables, and says what they were in this step. Show may be `none`.
*/

%!  cited_clauses(+Program, +Steps0, -Steps, -Clauses, -Details) is det.
%
%   Steps, Clauses and Details are as in trace.pl. Program is `none`, or
%   `program(Form, Tabled, Grammar)` for Prolog's own search.

cited_clauses(Program, Steps0, Steps, Clauses, Details) :-
    maplist(step_source, Steps0, Sources),
    list_to_set(Sources, Distinct),
    (   Program = program(Form, Tabled, Grammar)
    ->  program_lines(Form, Tabled, Grammar, Listing)
    ;   Listing = []
    ),
    maplist(source_clause(Listing), Distinct, Clauses, Terms),
    findall(Source-(Number-Term), ( nth1(Number, Distinct, Source), nth1(Number, Terms, Term) ),
            Pairs),
    list_to_assoc(Pairs, Cited),
    maplist(citing(Cited), Steps0, Sources, Steps, List),
    format(string(Details), "~k", [List]).

step_source(step(_, _, _, _, _, fired(Source, _, _)), Ground) :-
    copy_term(Source, Ground),
    numbervars(Ground, 0, _).

citing(Cited, step(Number, Action, Rule, State, Comment, fired(_, Places, Show)), Source,
       step(Number, Action, Rule, State, Comment, Clause), detail(Places, Values)) :-
    get_assoc(Source, Cited, Clause-Read),
    (   Show \== none,
        copy_term(Read, read(Term, Names)),
        call(Show, Term, Names, Shown)
    ->  Values = Shown
    ;   Values = []
    ).

source_clause(Listing, Source, Clause, Read) :-
    (   Source = rule(Id)
    ->  memberchk(Id-Clause, Listing),
        Clause = clause(_, _, _, Text),
        ( whole_clause(Text, system, Read) -> true ; Read = unread )
    ;   Source = line(File, Line)
    ->  clause_at(File, Line, Clause, Read)
    ;   once(reference(Source, Reference)),
        clause_property(Reference, file(File)),
        clause_property(Reference, line_count(Line)),
        clause_at(File, Line, Clause, Read)
    ).

reference(nth(Module:Name/Arity, Nth), Reference) :-
    functor(Head, Name, Arity),
    nth_clause(Module:Head, Nth, Reference).
reference(matching(Ground), Reference) :-
    varnumbers(Ground, Head),
    clause(Head, _, Reference).

%   The clause ends at the first line up to which the text can be read.

clause_at(File, First, clause(Shown, First, Last, Text), Read) :-
    read_lines(File, Lines),
    Skipped is First - 1,
    length(Before, Skipped),
    append(Before, Rest, Lines),
    ( source_file_property(File, module(Module)) -> true ; Module = user ),
    once(( append(Own, _, Rest),
           joined(Own, '\n', Text),
           whole_clause(Text, Module, Read)
         ; Rest = [Text|_],             % it has operators, but no module
           Own-Read = [Text]-unread
         )),
    length(Own, Count),
    Last is Skipped + Count,
    library_name(File, Shown).

whole_clause(Text, Module, read(Term, Names)) :-
    setup_call_cleanup(
        open_string(Text, In),
        read_term(In, Term, [module(Module), variable_names(Names), syntax_errors(quiet)]),
        close(In)),
    Term \== end_of_file.

%   A file of the library is named from prolog/ on, wherever it is installed.

library_name(File, Name) :-
    module_property(hornparse_trace_sources, file(Here)),
    (   atom_concat(Library, 'hornparse/strategies/tracing/cited_clauses.pl', Here),
        atom_concat(Library, Inside, File)
    ->  string_concat("prolog/", Inside, Name)
    ;   atom_string(File, Name)
    ).

%   The lines are those of the program as grammar_program/3 prints it.

program_lines(Form, Tabled, Grammar, Program) :-
    program_listing(style(Form, true, print), Tabled, Grammar, Pieces),
    foldl(piece_clause, Pieces, Program, 1, _).

piece_clause(Id-Piece, Id-clause("<program>", First, Last, Text), First, Next) :-
    split_string(Piece, "\n", "", Lines),
    length(Lines, Count),
    Next is First + Count - 1,
    Last is Next - 1,
    split_string(Piece, "", "\n", [Text]).
