# Runs a Ruby block. src/runners/driven.ts describes the protocol.
require 'json'
require 'pp'

module Orga
  SCOPE = TOPLEVEL_BINDING.dup

  def self.text_of(value)
    value.is_a?(String) ? value : value.inspect
  end

  def self.data_of(value)
    return value.map { |item| data_of(item) } if value.is_a?(Array)
    return { integer: value.to_s } if value.is_a?(Integer)

    value.is_a?(Float) && value.finite? ? value : text_of(value)
  end

  def self.save(value, results, path)
    output = results.include?('pp') ? value.pretty_inspect.chomp : text_of(value)
    value = value.to_a if value.is_a?(Hash) && results.include?('table')
    is_table = value.is_a?(Array) && value.any?(Array)
    data = is_table ? value.map { |row| row.nil? ? nil : data_of(row) } : data_of(value)
    File.write(path, JSON.generate({ output: output, value: data }))
  end

  def self.evaluate(code)
    SCOPE.eval(code, 'block.rb')
  rescue LocalJumpError => e
    e.reason == :return ? e.exit_value : raise
  end

  def self.attempt(folder)
    request = JSON.parse(File.read("#{folder}/request.json"))
    value = evaluate(File.read("#{folder}/block.rb"))
    save(value, request['results'], "#{folder}/value") if request['collects'] == 'value'
    0
  rescue SystemExit => e
    e.status
  rescue StandardError, ScriptError, SystemStackError => e
    e.set_backtrace(e.backtrace.reject { |frame| frame.start_with?(__FILE__) })
    warn e.full_message(highlight: false)
    1
  end

  STDOUT.sync = true
  exit attempt(ARGV.shift) unless ARGV.empty?

  requests = STDIN.dup
  STDIN.reopen(File::NULL)
  outputs = [STDOUT.dup, STDERR.dup]
  requests.each_line(chomp: true) do |line|
    mark, folder = line.split(' ', 2)
    File.write("#{folder}/status", attempt(folder))
    outputs.each { |output| output.syswrite(mark) }
  end
end
