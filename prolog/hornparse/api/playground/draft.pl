:- module(hornparse_draft,
          [ draft_grammar/2,            % +Request, -Grammar
            draft_warnings/1,           % -Findings
            draft_options/2,            % +Request, -Options
            draft_sentence/2,           % +Request, -Sentence
            keeping_warnings/1,         % :Goal
            with_warnings/2,            % :Goal, -Findings
            finding/4,                  % +Level, +Message, +Place, -Finding
            error_finding/2             % +Error, -Finding
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../formats/grammars/grammar_file', [load_grammar/3]).
:- use_module('../../formats/source_kind', [source_kind/2]).
:- use_module('../../grammar/grammar', [free_grammar/1]).
:- use_module('../../support/errors', [message_text/2]).
:- autoload('../../dependency/rules/drule_file', [read_drules/2]).
:- autoload('../../dependency/rules/drules', [release_drules/1]).

/** <module> The grammar that is being edited

A request names its `file`, and a `revision` that changes whenever a file does.
Its `second` file, `start`, `notation` and `normalize` are '' if they are not
set. The grammar is loaded once, so typing a sentence costs only the parse.

A _finding_ is what the editor shows on a line: a JSON object with `level` and
`text`, and with `file`, `line` and `column` as far as they are known.
*/

:- meta_predicate keeping_warnings(0), with_warnings(0, -).
:- dynamic loaded/2, kept/1, listening/0, heard/1.
:- multifile user:message_hook/3.

%!  draft_grammar(+Request:dict, -Grammar) is det.
%
%   Grammar has phrase-structure rules or D-rules. It lives until another is asked for.

draft_grammar(Request, Grammar) :-
    _{file: File, revision: Revision} :< Request,
    draft_options(Request, Options),
    Key = key(File, Options, Revision),
    (   loaded(Key, Known)
    ->  Grammar = Known
    ;   forall(retract(loaded(_, Old)), release(Old)),
        retractall(kept(_)),
        keeping_warnings(load(Request, Grammar)),
        assertz(loaded(Key, Grammar))
    ).

load(Request, Grammar) :-
    _{file: File, second: Second} :< Request,
    source_kind(File, Kind),
    (   Kind == dependency_rules
    ->  ( Second == '' -> read_drules([File], Grammar) ; read_drules([File, Second], Grammar) )
    ;   draft_options(Request, Options),
        load_grammar(File, Grammar, Options)
    ).

release(Grammar) :-
    ( Grammar = dependency_grammar(_) -> release_drules(Grammar) ; free_grammar(Grammar) ).

%!  draft_options(+Request:dict, -Options:list) is det.
%
%   Options are those of load_grammar/3. The second file is a lexicon, unless it
%   is Prolog, which the first one loads by itself.

draft_options(Request, Options) :-
    findall(Option, option(Request, Option), Options).

option(Request, Option) :-
    member(Key, [start, notation, normalize]),
    get_dict(Key, Request, Value),
    Value \== '',
    Option =.. [Key, Value].
option(Request, lexicon(File)) :-
    get_dict(second, Request, File),
    File \== '',
    \+ file_name_extension(_, pl, File).

%!  draft_sentence(+Request:dict, -Sentence:string) is det.
%
%   Sentence is text, for the parser to split.

draft_sentence(Request, Sentence) :-
    get_dict(sentence, Request, Atom),
    atom_string(Atom, Sentence).

%!  draft_warnings(-Findings:list) is det.
%
%   Findings are the warnings and notes that the present grammar has given.

draft_warnings(Findings) :-
    findall(Finding, kept(Finding), Findings).

%!  keeping_warnings(:Goal) is semidet.
%
%   Call Goal once, and keep its warnings for draft_warnings/1.

keeping_warnings(Goal) :-
    with_warnings(Goal, Findings),
    forall(( member(Finding, Findings), \+ kept(Finding) ), assertz(kept(Finding))).

%!  with_warnings(:Goal, -Findings:list) is semidet.
%
%   Call Goal once, and collect the library's warnings instead of printing them.

with_warnings(Goal, Findings) :-
    retractall(heard(_)),
    setup_call_cleanup(assertz(listening), once(Goal), retractall(listening)),
    findall(Finding, retract(heard(Finding)), Findings).

user:message_hook(hornparse(Problem, Place), Kind, _) :-
    listening,
    memberchk(Kind-Level, [warning-warning, help-note]),
    finding(Level, hornparse(Problem, nowhere), Place, Finding),
    assertz(heard(Finding)).

%!  finding(+Level:atom, +Message, +Place, -Finding) is det.
%
%   Finding says Message, a term for print_message/2, about Place. It leaves
%   out the advice to trust a file, which cannot be done here.

finding(Level, Message, Place, json([level=Level, text=Text|Where])) :-
    message_text(Message, Whole),
    atomic_list_concat([Text|_], '; if you trust this file', Whole),
    ( nonvar(Place), place_pairs(Place, Pairs) -> Where = Pairs ; Where = [] ).

place_pairs(file(File), [file=File]).
place_pairs(file(File, Line), [file=File, line=Line]).
place_pairs(file(File, Line, Column), [file=File, line=Line, column=Column]).

%!  error_finding(+Error, -Finding) is det.
%
%   Finding says any exception. It has `stopped` if that is a limit.

error_finding(Error, Finding) :-
    (   subsumes_term(error(hornparse(_, _), _), Error)
    ->  Error = error(hornparse(Class, Problem), Place),
        finding(error, hornparse(Problem, nowhere), Place, json(Pairs)),
        ( Class == limit -> Finding = json([stopped= @(true)|Pairs]) ; Finding = json(Pairs) )
    ;   subsumes_term(error(resource_error(_), _), Error)
    ->  error_finding(error(hornparse(limit, full_stack), nowhere), Finding)
    ;   subsumes_term(error(_, _), Error)
    ->  Error = error(Formal, _),
        finding(error, error(Formal, _), nowhere, Finding)
    ;   finding(error, Error, nowhere, Finding)
    ).
