% The markup of slides.tex, for the projector. The class of the same name in ../notes sets the speaker's notes.
\ProvidesClass{lecture}
\LoadClass[aspectratio=169,10pt,t]{beamer}
\RequirePackage{booktabs,fancyvrb}

\definecolor{ink}{HTML}{0B3C6B}
\definecolor{warm}{HTML}{FBEBD6}
\usefonttheme{serif}
\setbeamercolor{structure}{fg=ink}
\setbeamercolor{block title}{fg=ink,bg=warm}
\setbeamercolor{block body}{bg=warm}
\setbeamerfont{frametitle}{series=\bfseries\boldmath}
\setbeamerfont{block title}{size=\normalsize,series=\bfseries}
\setbeamertemplate{itemize items}[circle]
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=8mm,text margin right=8mm}
\setlength\leftmargini{1.3em}

% \legend{text} stands at the foot of every later slide.
\newcommand\the@legend{}
\newcommand\legend[1]{\renewcommand\the@legend{#1}}
\setbeamertemplate{footline}{\scriptsize\color{black!65}\hspace{8mm}\rlap{\insertsection}\hfill
  \the@legend\quad\makebox[2em][r]{\insertframenumber}\hspace*{8mm}\vskip1.5ex}

% \begin{slide}{minutes}{title}. Such a frame is read once, so it is one page, and a warning names its very line.
\newenvironment{slide}[2]{\begin{frame}[fragile=singleslide,environment=slide]{#2}\parskip=1.4ex}{\end{frame}}

% \sym{letter} marks the place where a slide says what the letter stands for.
\newcommand\sym[1]{\ensuremath{#1}}

% \begin{beside}{figure} sets its text to the right of the figure.
\newsavebox\figure@box
\newenvironment{beside}[1]{\sbox\figure@box{#1}\par
  \raisebox{\dimexpr\ht\strutbox-\height}{\usebox\figure@box}\hfill
  \begin{minipage}[t]{\dimexpr\textwidth-\wd\figure@box-4mm}\raggedright\parskip=1.4ex}{\end{minipage}\par}

% \panel{figure}{scale}{left,bottom,right,top} is a part of one of the paper's figures, whose edges are given
% as shares of its width and height. \plot[edges]{figure}{scale} centres it, or the whole figure.
\newsavebox\whole@box
\def\cut@out#1,#2,#3,#4\relax{\begin{pgfpicture}
  \pgfpathrectanglecorners{\pgfpoint{#1\wd\whole@box}{#2\ht\whole@box}}{\pgfpoint{#3\wd\whole@box}{#4\ht\whole@box}}
  \pgfusepath{clip}\pgftext[left,base]{\usebox\whole@box}\end{pgfpicture}}
\newcommand\panel[3]{\sbox\whole@box{\fontsize{9}{11}\selectfont\input{figures/#1}\unskip}\scalebox{#2}{\cut@out#3\relax}}
\newcommand\plot[3][0,0,1,1]{\par\centerline{\panel{#2}{#3}{#1}}\par}

% \outputof{example}{width} is what one of the book's examples printed.
\newcommand\outputof[2]{\resizebox{#2}{!}{\BVerbatimInput{../examples/#1.txt}}}

% \begin{listing}{language}. In it, @key@ is a result as a program would print it.
% tests/editions/slides.py finds the listings in the PDF by these three colours.
\definecolor{language}{HTML}{595959}
\definecolor{code}{HTML}{101010}
\definecolor{comment}{HTML}{A03C00}
\newcommand\plainresult[1]{\when{#1}{-inf}{-Inf}{\@nameuse{plain@#1}}}
\newcommand\commentsign{\color{comment}\#}
\begingroup\catcode`\@=\active \catcode`\#=\active \catcode`\'=\active \catcode`\!=6
  \gdef\listingsigns{\def@!!1@{\plainresult{!!1}}\let#\commentsign\let'\textquotesingle}
\endgroup
% LaTeX would redefine the apostrophe, with the other signs that form ligatures.
\def\verbatim@nolig@list{\do\`\do\<\do\>\do\,\do\-}
\newenvironment{listing}[1]{\VerbatimEnvironment\par\parskip=0pt
  \vskip1ex\textcolor{language}{\scriptsize\sffamily#1}\par\topsep=1pt\partopsep=0pt
  \begin{Verbatim}[fontsize=\small,formatcom=\color{code},frame=leftline,framerule=1.5pt,rulecolor=\color{ink!30},
    codes={\catcode`\@=\active\catcode35=\active\catcode39=\active},defineactive=\listingsigns]}{\end{Verbatim}}
