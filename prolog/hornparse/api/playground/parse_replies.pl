:- module(hornparse_parse_replies,
          [ parse_reply/2,              % +Request, -Pairs
            picture_reply/2,            % +Request, -Pairs
            check_reply/2               % +Request, -Pairs
          ]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../grammar/sandbox/allowance', [with_allowance/2]).
:- use_module('../../views/page/analyses_data', [analyses_data/4]).
:- use_module('../../views/page/outcomes', [drawn_analysis/4, first_analyses/4, outcome_words/2]).
:- use_module('../../views/text/figures', [counted_text/3]).
:- use_module('../pages', [or_reason/2, sentence_outcome/4]).
:- use_module(draft,
              [ draft_grammar/2, draft_options/2, draft_sentence/2, draft_warnings/1,
                error_finding/2, finding/4, keeping_warnings/1, with_warnings/2
              ]).
:- autoload('../../dependency/rules/diagnosis', [grammar_findings/2]).
:- autoload('../../toolbox/ambiguity/choices', [narrowed_forest/3]).
:- autoload('../../views/page/choices_data', [choices_data/2]).
:- autoload('../../views/pictures', [picture_text/4]).
:- autoload('../answers', [start_hint/2]).
:- autoload('../toolbox', [check_grammar/2, check_grammar/3]).

/** <module> What the playground shows as you type: trees, choices and the findings of `check` */

%!  parse_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the count as `status`, the first `most` analyses of the sentence
%   or the reasons why it has none, and its choices. Request's `decisions` are
%   the names of the analyses that the reader has chosen.

parse_reply(Request, [status=Status, words=Words, analyses=Analyses, choices=Choices, hint=Hint]) :-
    get_dict(most, Request, Most),
    with_allowance(5_000_000,
                   ( outcome(Request, Outcome),
                     analyses_data(Outcome, Most, Count, Analyses)
                   )),
    outcome_words(Outcome, Words),
    (   Count == 0,
        Outcome \= parses(_, _),
        draft_grammar(Request, Grammar),
        get_dict(start, Request, ''),
        start_hint(Grammar, Text)
    ->  Hint = Text
    ;   Hint = ""
    ),
    counted_text(Count, tree, Status),
    (   ( Outcome = parses(_, _) ; Count == 0 ; Count == 1 )
    ->  Choices = []
    ;   or_reason(choices_data(Outcome, Found), Reason),
        ( Reason == "" -> Choices = Found ; Choices = [] )
    ).

outcome(Request, Outcome) :-
    draft_grammar(Request, Grammar),
    draft_sentence(Request, Sentence),
    keeping_warnings(sentence_outcome(Grammar, Sentence, [], Whole)),
    get_dict(decisions, Request, Names),
    (   Names == []
    ->  Outcome = Whole
    ;   findall(require(Name), member(Name, Names), Constraints),
        narrowed_forest(Whole, Constraints, Outcome)
    ).

%!  picture_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `text` of a file in Request's `format`, with analysis `number`.

picture_reply(Request, [text=Text]) :-
    _{number: Number, format: Format} :< Request,
    with_allowance(5_000_000,
                   ( outcome(Request, Outcome), first_analyses(Outcome, Number, Analyses, _) )),
    last(Analyses, _-Analysis),
    drawn_analysis(Outcome, Analysis, Drawn, _),
    picture_text(Format, Drawn, [document(true)], Text).

%!  check_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `findings`. A file that does not load is checked too, since
%   it may have rules with several symbols on the left.

check_reply(Request, [findings=Findings]) :-
    catch(draft_grammar(Request, Grammar), Error, true),
    (   var(Error)
    ->  draft_warnings(Warnings),
        remarks(Grammar, Remarks),
        append(Warnings, Remarks, Findings)
    ;   error_finding(Error, Finding),
        get_dict(file, Request, File),
        draft_options(Request, Options),
        catch(with_warnings(check_grammar(File, Found, Options), _), error(_, _), Found = []),
        remark_findings(Found, Remarks),
        Findings = [Finding|Remarks]
    ).

remarks(Grammar, Findings) :-
    (   Grammar = dependency_grammar(_)
    ->  grammar_findings(Grammar, Slips),
        findall(Finding,
                ( member(Slip-Place, Slips),
                  finding(warning, hornparse(dependency_slip(Slip), nowhere), Place, Finding)
                ),
                Findings)
    ;   check_grammar(Grammar, Remarks),
        remark_findings(Remarks, Findings)
    ).

remark_findings(Remarks, Findings) :-
    findall(Finding,
            ( member(remark(Level, Subject, Place), Remarks),
              finding(Level, hornparse(remark(Level, Subject), nowhere), Place, Finding)
            ),
            Findings).
