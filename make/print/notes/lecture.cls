% The markup of slides.tex, for the speaker: each page of build/slides.pdf, with its time and its notes.
\ProvidesClass{lecture}
\LoadClass[11pt,a4paper]{article}
\RequirePackage[textwidth=17cm,textheight=26.5cm,centering,footskip=8mm]{geometry}
\RequirePackage{amsmath,graphicx,xcolor,verbatim}
\parindent=0pt \parskip=0.7ex
\raggedbottom
\AtBeginDocument{\raggedright}

\newcommand\hypersetup[1]{}
\newcommand\subtitle[1]{}
\newcommand\legend[1]{}
\newcommand\the@section{}
\renewcommand\section[1]{\renewcommand\the@section{#1}}

% One clock is for the lecture without its optional slides. Another counts all that is shown, once the two differ.
\newcounter{slide}
\newcounter{minute}
\newcounter{shown}
\newcommand\time@span[2]{\arabic{#1} to \addtocounter{#1}{#2}\arabic{#1}}
\newcommand\the@time[1]{\ifnum\pdfstrcmp{#1}{optional}=0 optional (\time@span{shown}{3} with all slides)\else
  minutes \ifnum\value{shown}=\value{minute}\time@span{minute}{#1}\addtocounter{shown}{#1}\else
    \time@span{minute}{#1} (\time@span{shown}{#1} with all slides)\fi\fi}

% The slide's own text is skipped. Its notes stay on one page with its picture.
\newenvironment{slide}[2]{\par\penalty-100\bigskip\hrule\nobreak\smallskip\stepcounter{slide}%
  \textbf{Slide \theslide, \the@time{#1}}\hfill\the@section\par\nobreak
  \fbox{\includegraphics[page=\theslide,width=12.5cm]{../slides.pdf}}\par\nobreak\comment}{\endcomment}
\newcommand\note[1]{{\interlinepenalty=\@M\def\par{\@@par\nobreak}#1\par}}
