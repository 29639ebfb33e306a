import { ProtoFigure } from 'protomdp/figure';

const figure: ProtoFigure = document.querySelector('proto-figure') ?? new ProtoFigure();
Object.assign(figure, {
  name: 'ruling-out',
  preset: 'prize-and-pit',
  theme: 'dark',
  fill: true,
} satisfies Partial<ProtoFigure>);
figure.state = `${figure.state}&tries=3`;

// @ts-expect-error The types catch a mistake.
figure.fill = 'yes';
