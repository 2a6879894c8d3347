:- module(hornparse_trace_sources,
          [ cited_clauses/5             % +Implementation, +Grammar, +Steps0, -Steps, -Clauses
          ]).
:- use_module(library(apply), [foldl/5, maplist/3, maplist/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, list_to_set/2, nth1/3]).
:- use_module('../../text/reading', [read_lines/2]).
:- use_module(step_words, [joined/3]).
:- autoload('../native/listing', [program_listing/4]).

/** <module> The Prolog clause behind each step, from its source file */

%!  cited_clauses(+Implementation, +Grammar, +Steps0, -Steps, -Clauses) is det.
%
%   Each of Steps0 ends in a source, and each of Steps in the number of that
%   source's clause among Clauses; see trace.pl.

cited_clauses(Implementation, Grammar, Steps0, Steps, Clauses) :-
    maplist(step_source(Implementation), Steps0, Sources),
    list_to_set(Sources, Distinct),
    findall(Source-Number, nth1(Number, Distinct, Source), Pairs),
    list_to_assoc(Pairs, Numbers),
    maplist(citing(Numbers), Steps0, Sources, Steps),
    (   Implementation = strategy(_, native(Form, Tabled), _)
    ->  program_lines(Form, Tabled, Grammar, Program)
    ;   Program = []
    ),
    maplist(source_clause(Program), Distinct, Clauses).

citing(Numbers, step(Number, Action, Rule, State, Comment, _), Source,
       step(Number, Action, Rule, State, Comment, Clause)) :-
    get_assoc(Source, Numbers, Clause).

step_source(Implementation, Step, Source) :-
    arg(6, Step, Given),
    once(source(Given, Implementation, Source)).

source(line(File, Line), _, line(File, Line)).
source(reading, _, nth(hornparse_deduction_chart:read_word/3, 1)).
source(book(Action), textbook(Program), Source) :-
    book_source(Program, Action, Source).
source(move(Move), textbook(Program), Source) :-
    functor(Move, Action, _),
    book_source(Program, Action, Source).
source(move(accept), strategy(_, native(_, _), _), nth(hornparse_native:answers/5, 1)).
source(move(Move), strategy(_, native(_, _), _), rule(Id)) :-
    arg(1, Move, Id).
source(move(start(_)), _, nth(hornparse_search:first_state/5, 1)).
source(move(Move), strategy(_, search(Method), _), move(Module, Name/Arity)) :-
    atom_concat(hornparse_, Method, Module),
    functor(Move, Name, Arity).

book_source(Program, Action, nth(Module:Indicator, Nth)) :-
    book_clause(Program, Action, Indicator, Nth),
    atom_concat(hornparse_textbook_, Program, Module).

book_clause(shift_reduce, accept, shift_reduce/3, 1).
book_clause(shift_reduce, reduce, shift_reduce/3, 2).
book_clause(shift_reduce, tag, shift_reduce/3, 2).
book_clause(shift_reduce, shift, shift_reduce/3, 3).
book_clause(earley, start, parse/3, 1).
book_clause(earley, predict, predictor/3, 1).
book_clause(earley, scan, scanner/6, 1).
book_clause(earley, complete, completer/3, 1).
book_clause(cyk, tag, tag_words/5, 2).
book_clause(cyk, combine, inner_loop/5, 1).

source_clause(Program, Source, Clause) :-
    (   Source = rule(Id)
    ->  memberchk(Id-Clause, Program)
    ;   Source = line(File, Line)
    ->  clause_at(File, Line, Clause)
    ;   once(reference(Source, Reference)),
        clause_property(Reference, file(File)),
        clause_property(Reference, line_count(Line)),
        clause_at(File, Line, Clause)
    ).

reference(nth(Module:Name/Arity, Nth), Reference) :-
    functor(Head, Name, Arity),
    nth_clause(Module:Head, Nth, Reference).
reference(move(Module, Name/Arity), Reference) :-
    functor(Move, Name, Arity),
    clause(Module:move(Move, _, _, _), _, Reference).

clause_at(File, First, clause(Shown, First, Last, Text)) :-
    read_lines(File, Lines),
    Skipped is First - 1,
    length(Before, Skipped),
    append(Before, Rest, Lines),
    ( source_file_property(File, module(Module)) -> true ; Module = user ),
    once(( append(Own, _, Rest),
           joined(Own, '\n', Text),
           whole_clause(Text, Module)
         ; Rest = [Text|_],             % it has operators, but no module
           Own = [Text]
         )),
    length(Own, Count),
    Last is Skipped + Count,
    library_name(File, Shown).

whole_clause(Text, Module) :-
    setup_call_cleanup(open_string(Text, In),
                       read_term(In, Term, [module(Module), syntax_errors(quiet)]),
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
