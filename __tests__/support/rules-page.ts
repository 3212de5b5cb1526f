function listing(files) {
  return Object.entries(files).map(([path, text]) => {
    const [language, comment] = path.endsWith('.yml')
      ? ['yaml', '#']
      : [path.endsWith('.swift') ? 'swift' : 'text', '//']
    return `\`\`\`${language}\n${comment} ${path}\n${text}\n\`\`\``
  })
}

export function rulesPage(rules) {
  const rows = rules.map(
    ({ name, severity, summary }) => `| [\`${name}\`](#${name}) | ${severity} | ${summary} |`,
  )
  const blocks = [
    '<!-- Generated from src/rules by `npm run docs`. -->',
    '# Rules',
    'Change a severity, or turn a rule off, in the [configuration](configuration.md).',
    ['| Rule | Default | Meaning |', '| --- | --- | --- |', ...rows].join('\n'),
    ...rules.flatMap(({ name, summary, description, examples }) => [
      `## ${name}`,
      summary,
      description,
      ...(examples.base ? ['Before the change:', ...listing(examples.base)] : []),
      'Reported:',
      ...listing(examples.wrong),
      'Mended:',
      ...listing(examples.right),
    ]),
  ]
  return `${blocks.join('\n\n')}\n`
}
